package dev.splc.frontend.check.expression;

import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.Type;
import dev.splc.runtime.number.Complex128Type;
import dev.splc.runtime.number.Complex32Type;
import dev.splc.runtime.number.Complex64Type;
import dev.splc.runtime.number.Decimal128Type;
import dev.splc.runtime.number.Decimal32Type;
import dev.splc.runtime.number.Decimal64Type;
import dev.splc.runtime.number.Float128Type;
import dev.splc.runtime.number.Int128Type;
import dev.splc.runtime.number.UInt128Type;
import dev.splc.runtime.time.TimestampType;
import dev.splc.runtime.value.BlobType;
import dev.splc.runtime.value.BooleanType;
import dev.splc.runtime.value.BoundedRStringType;
import dev.splc.runtime.value.EnumType;
import dev.splc.runtime.value.Float32Type;
import dev.splc.runtime.value.Float64Type;
import dev.splc.runtime.value.IntType;
import dev.splc.runtime.value.LongType;
import dev.splc.runtime.value.NumericType;
import dev.splc.runtime.value.RStringType;
import dev.splc.runtime.value.UStringType;
import dev.splc.runtime.value.ValueType;
import dev.splc.runtime.value.XmlType;

/** The run-time descriptors of primitive types. Folding goes through them, so that it agrees with running. */
final class Descriptors {
    private Descriptors() {}

    /** The descriptor of a primitive type other than {@code void}, working on boxed values. */
    @SuppressWarnings("unchecked") // A constant always holds its type's carrier.
    static ValueType<Object> of(Type type) {
        return (ValueType<Object>) find(type);
    }

    static NumericType<Object> ofNumber(Type type) {
        return (NumericType<Object>) of(type);
    }

    private static ValueType<?> find(Type type) {
        if (type instanceof Type.BoundedString string) {
            return new BoundedRStringType(string.bound());
        } else if (type instanceof Type.EnumType values) {
            return new EnumType(values.values().toArray(String[]::new));
        } else if (type instanceof Type.XmlType) {
            return XmlType.INSTANCE;
        }
        return switch ((Primitive) type) {
            case BOOLEAN -> BooleanType.INSTANCE;
            case INT8 -> IntType.INT8;
            case INT16 -> IntType.INT16;
            case INT32 -> IntType.INT32;
            case INT64 -> LongType.INT64;
            case INT128 -> Int128Type.INSTANCE;
            case UINT8 -> IntType.UINT8;
            case UINT16 -> IntType.UINT16;
            case UINT32 -> IntType.UINT32;
            case UINT64 -> LongType.UINT64;
            case UINT128 -> UInt128Type.INSTANCE;
            case FLOAT32 -> Float32Type.INSTANCE;
            case FLOAT64 -> Float64Type.INSTANCE;
            case FLOAT128 -> Float128Type.INSTANCE;
            case DECIMAL32 -> Decimal32Type.INSTANCE;
            case DECIMAL64 -> Decimal64Type.INSTANCE;
            case DECIMAL128 -> Decimal128Type.INSTANCE;
            case COMPLEX32 -> Complex32Type.INSTANCE;
            case COMPLEX64 -> Complex64Type.INSTANCE;
            case COMPLEX128 -> Complex128Type.INSTANCE;
            case TIMESTAMP -> TimestampType.INSTANCE;
            case RSTRING -> RStringType.INSTANCE;
            case USTRING -> UStringType.INSTANCE;
            case BLOB -> BlobType.INSTANCE;
            case VOID -> throw new IllegalArgumentException("void has no values");
        };
    }
}
