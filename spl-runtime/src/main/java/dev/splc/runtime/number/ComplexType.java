package dev.splc.runtime.number;

import dev.splc.runtime.PublicApi;
import dev.splc.runtime.SplException;
import dev.splc.runtime.binary.BinaryReader;
import dev.splc.runtime.binary.BinaryWriter;
import dev.splc.runtime.text.TextReader;
import dev.splc.runtime.text.TextWriter;
import dev.splc.runtime.value.Carrier;
import dev.splc.runtime.value.NumericType;
import java.math.BigDecimal;

/**
 * The descriptor of a complex type, whose arithmetic is that of its parts.
 *
 * @param <C> the carrier
 * @param <P> the boxed carrier of a part
 */
@PublicApi
public abstract class ComplexType<C, P> extends NumericType<C> {
    private final NumericType<P> part;

    ComplexType(String name, NumericType<P> part) {
        super(name, Carrier.OBJECT);
        this.part = part;
    }

    public final NumericType<P> partType() {
        return part;
    }

    public abstract C of(P real, P imaginary);

    public abstract P real(C value);

    public abstract P imaginary(C value);

    @Override
    public C defaultValue() {
        return ofReal(part.defaultValue());
    }

    @Override
    public boolean equal(C left, C right) {
        return part.equal(real(left), real(right)) && part.equal(imaginary(left), imaginary(right));
    }

    @Override
    public boolean sameKey(C left, C right) {
        return part.sameKey(real(left), real(right)) && part.sameKey(imaginary(left), imaginary(right));
    }

    @Override
    public int hash(C value) {
        return 31 * part.hash(real(value)) + part.hash(imaginary(value));
    }

    @Override
    public void write(TextWriter out, C value) {
        out.writeByte('(');
        part.write(out, real(value));
        out.writeByte(',');
        part.write(out, imaginary(value));
        out.writeByte(')');
    }

    @Override
    public C read(TextReader in) {
        if (!in.accept('(')) {
            return ofReal(part.read(in));
        }
        P real = part.read(in);
        P imaginary = in.accept(',') ? part.read(in) : part.defaultValue();
        in.expect(')');
        return of(real, imaginary);
    }

    @Override
    public void encode(BinaryWriter out, C value) {
        part.encode(out, real(value));
        part.encode(out, imaginary(value));
    }

    @Override
    public C decode(BinaryReader in) {
        return of(part.decode(in), part.decode(in));
    }

    @Override
    public C add(C left, C right) {
        return of(part.add(real(left), real(right)), part.add(imaginary(left), imaginary(right)));
    }

    @Override
    public C subtract(C left, C right) {
        return of(part.subtract(real(left), real(right)), part.subtract(imaginary(left), imaginary(right)));
    }

    @Override
    public C multiply(C left, C right) {
        return of(
                part.subtract(part.multiply(real(left), real(right)), part.multiply(imaginary(left), imaginary(right))),
                part.add(part.multiply(real(left), imaginary(right)), part.multiply(imaginary(left), real(right))));
    }

    /** Smith's method, which avoids the overflow that squaring the divisor's parts would risk. */
    @Override
    public C divide(C left, C right) {
        P a = real(left);
        P b = imaginary(left);
        P c = real(right);
        P d = imaginary(right);
        if (part.equal(d, part.defaultValue())) {
            return of(part.divide(a, c), part.divide(b, c));
        }
        if (part.less(abs(c), abs(d))) {
            // Multiplying both sides by -i makes the divisor's larger part the real one.
            return divide(of(b, part.negate(a)), of(d, part.negate(c)));
        }
        P ratio = part.divide(d, c);
        P scale = part.add(c, part.multiply(d, ratio));
        return of(
                part.divide(part.add(a, part.multiply(b, ratio)), scale),
                part.divide(part.subtract(b, part.multiply(a, ratio)), scale));
    }

    @Override
    public C negate(C value) {
        return of(part.negate(real(value)), part.negate(imaginary(value)));
    }

    @Override
    public C fromLong(long value) {
        return ofReal(part.fromLong(value));
    }

    @Override
    public C fromDouble(double value) {
        return ofReal(part.fromDouble(value));
    }

    @Override
    public C fromBigDecimal(BigDecimal value) {
        return ofReal(part.fromBigDecimal(value));
    }

    @Override
    public <R> R convertTo(NumericType<R> target, C value) {
        if (target instanceof ComplexType<R, ?> complex) {
            return complex.ofParts(part, real(value), imaginary(value));
        }
        throw new SplException("cannot cast " + describe(value) + " from " + name() + " to " + target.name());
    }

    /** The number with these parts, each cast to this type's part type. */
    public final <S> C ofParts(NumericType<S> source, S real, S imaginary) {
        return of(part.convert(source, real), part.convert(source, imaginary));
    }

    private C ofReal(P real) {
        return of(real, part.defaultValue());
    }

    private P abs(P value) {
        return part.less(value, part.defaultValue()) ? part.negate(value) : value;
    }
}
