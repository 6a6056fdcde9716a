package dev.splc.codegen.types;

import dev.splc.codegen.syntax.JavaExpr;
import dev.splc.frontend.type.Primitive;
import dev.splc.frontend.type.TupleType;
import dev.splc.frontend.type.Type;

/** Writing and reading values as text and in binary, unboxed wherever the run time offers it. */
final class Codecs {
    private final JavaTypes types;

    Codecs(JavaTypes types) {
        this.types = types;
    }

    JavaExpr write(Type type, JavaExpr value, JavaExpr out) {
        String suffix = Carriers.of(type).suffix();
        if (Carriers.isSmallInteger(type)) {
            boolean isBitPattern = type == Primitive.UINT32 || type == Primitive.UINT64;
            return out.call((isBitPattern ? "writeUnsigned" : "write") + suffix, value);
        } else if (type == Primitive.BOOLEAN || Carriers.isBinaryFloat(type)) {
            return out.call("write" + suffix, value);
        } else if (type == Primitive.RSTRING || type == Primitive.USTRING) {
            return out.call("writeQuoted", value);
        } else if (Carriers.isDecimalInLong(type)) {
            return types.descriptors().exact(type).call("writeLong", out, value);
        } else if (type instanceof Type.EnumType) {
            return out.call("writeRaw", types.descriptors().exact(type).call("nameOf", value));
        } else if (type instanceof TupleType) {
            return value.call("write", out);
        }
        return types.descriptors().of(type).call("write", out, Carriers.box(type, value));
    }

    JavaExpr read(Type type, JavaExpr in) {
        if (Carriers.isSmallInteger(type) || Carriers.isDecimalInLong(type)) {
            return types.descriptors()
                    .exact(type)
                    .call("read" + Carriers.of(type).suffix(), in);
        }
        return isDirect(type)
                ? in.call("read" + word(type))
                : Carriers.unbox(type, types.descriptors().of(type).call("read", in));
    }

    JavaExpr encode(Type type, JavaExpr value, JavaExpr out) {
        if (isDirect(type) || (Carriers.isSmallInteger(type) && Carriers.of(type) == Carriers.Kind.LONG)) {
            return out.call("write" + word(type), value);
        } else if (Carriers.isSmallInteger(type)) {
            return types.descriptors().exact(type).call("encodeInt", out, value);
        } else if (type instanceof Type.EnumType) {
            return out.call("writeInt", value);
        } else if (type instanceof TupleType) {
            return value.call("encode", out);
        }
        return types.descriptors().of(type).call("encode", out, Carriers.box(type, value));
    }

    JavaExpr decode(Type type, JavaExpr in) {
        if (isDirect(type) || (Carriers.isSmallInteger(type) && Carriers.of(type) == Carriers.Kind.LONG)) {
            return in.call("read" + word(type));
        } else if (Carriers.isSmallInteger(type)) {
            return types.descriptors().exact(type).call("decodeInt", in);
        }
        return Carriers.unbox(type, types.descriptors().of(type).call("decode", in));
    }

    /** Whether the readers and writers have a method of their own for the type. */
    private static boolean isDirect(Type type) {
        return type == Primitive.BOOLEAN
                || Carriers.isBinaryFloat(type)
                || type == Primitive.RSTRING
                || type == Primitive.USTRING;
    }

    private static String word(Type type) {
        if (type.isString()) {
            return type == Primitive.RSTRING ? "RString" : "UString";
        }
        return Carriers.of(type).suffix();
    }
}
