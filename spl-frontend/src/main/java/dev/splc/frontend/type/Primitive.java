package dev.splc.frontend.type;

import dev.splc.runtime.PublicApi;
import java.util.Locale;

/** The types that are written as one word. */
@PublicApi
public enum Primitive implements Type {
    BOOLEAN(Family.OTHER, 0),
    INT8(Family.SIGNED, 8),
    INT16(Family.SIGNED, 16),
    INT32(Family.SIGNED, 32),
    INT64(Family.SIGNED, 64),
    INT128(Family.SIGNED, 128),
    UINT8(Family.UNSIGNED, 8),
    UINT16(Family.UNSIGNED, 16),
    UINT32(Family.UNSIGNED, 32),
    UINT64(Family.UNSIGNED, 64),
    UINT128(Family.UNSIGNED, 128),
    FLOAT32(Family.FLOAT, 32),
    FLOAT64(Family.FLOAT, 64),
    FLOAT128(Family.FLOAT, 128),
    DECIMAL32(Family.DECIMAL, 32),
    DECIMAL64(Family.DECIMAL, 64),
    DECIMAL128(Family.DECIMAL, 128),
    COMPLEX32(Family.COMPLEX, 32),
    COMPLEX64(Family.COMPLEX, 64),
    COMPLEX128(Family.COMPLEX, 128),
    TIMESTAMP(Family.OTHER, 0),
    RSTRING(Family.OTHER, 0),
    USTRING(Family.OTHER, 0),
    BLOB(Family.OTHER, 0),
    VOID(Family.OTHER, 0);

    /** The kinds of number. */
    public enum Family {
        SIGNED,
        UNSIGNED,
        FLOAT,
        DECIMAL,
        COMPLEX,
        OTHER
    }

    private final Family family;
    private final int bits;

    Primitive(Family family, int bits) {
        this.family = family;
        this.bits = bits;
    }

    public Family family() {
        return family;
    }

    /** The number in the name of a numeric type. */
    public int bits() {
        return bits;
    }

    @Override
    public boolean isIntegral() {
        return family == Family.SIGNED || family == Family.UNSIGNED;
    }

    @Override
    public boolean isNumeric() {
        return family != Family.OTHER;
    }

    @Override
    public boolean isString() {
        return this == RSTRING || this == USTRING;
    }

    @Override
    public boolean isOrdered() {
        return family != Family.COMPLEX && this != VOID;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
