package dev.splc.vail.builtin;

import java.security.interfaces.ECPrivateKey;
import java.security.interfaces.ECPublicKey;
import java.security.spec.ECParameterSpec;
import java.security.spec.ECPoint;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.params.ECDomainParameters;
import org.bouncycastle.crypto.params.ECPrivateKeyParameters;
import org.bouncycastle.crypto.params.ECPublicKeyParameters;
import org.bouncycastle.crypto.signers.DSADigestSigner;
import org.bouncycastle.crypto.signers.ECDSASigner;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.crypto.signers.PlainDSAEncoding;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.custom.sec.SecP256K1Curve;

/** Signatures on the one curve whose keys Java reads but cannot compute with. */
final class Secp256k1 {
    private static final ECCurve CURVE = new SecP256K1Curve();

    private Secp256k1() {}

    static byte[] sign(ECPrivateKey key, byte[] message) {
        DSADigestSigner signer = signer();
        signer.init(true, new ECPrivateKeyParameters(key.getS(), domain(key.getParams())));
        signer.update(message, 0, message.length);
        return signer.generateSignature();
    }

    static boolean verifies(ECPublicKey key, byte[] message, byte[] signature) {
        DSADigestSigner signer = signer();
        ECPoint point = key.getW();
        signer.init(
                false,
                new ECPublicKeyParameters(
                        CURVE.createPoint(point.getAffineX(), point.getAffineY()), domain(key.getParams())));
        signer.update(message, 0, message.length);
        return signer.verifySignature(signature);
    }

    private static DSADigestSigner signer() {
        return new DSADigestSigner(
                new ECDSASigner(new HMacDSAKCalculator(new SHA256Digest())),
                new SHA256Digest(),
                PlainDSAEncoding.INSTANCE);
    }

    private static ECDomainParameters domain(ECParameterSpec curve) {
        ECPoint generator = curve.getGenerator();
        return new ECDomainParameters(
                CURVE, CURVE.createPoint(generator.getAffineX(), generator.getAffineY()), curve.getOrder());
    }
}
