package dev.splc.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.splc.codegen.spi.JavaCode;
import dev.splc.codegen.spi.LineFormat;
import dev.splc.codegen.spi.OperatorBuilder;
import dev.splc.frontend.model.ParameterModel;
import dev.splc.frontend.type.TupleType;
import dev.splc.json.generate.ReaderCode;
import dev.splc.json.generate.WriterCode;
import dev.splc.json.read.JsonLineDecoder;
import dev.splc.json.write.JsonLineEncoder;
import java.util.List;
import javax.lang.model.element.Modifier;

/** {@code format: json}: one object on each line. */
public final class JsonLines implements LineFormat {
    @Override
    public String word() {
        return "json";
    }

    @Override
    public List<ParameterModel> parameters() {
        return List.of(JsonParameters.prefix("For json: what"));
    }

    @Override
    public CodeBlock newDecoder(OperatorBuilder operator, List<Integer> attributes) {
        JavaCode java = operator.java();
        TupleType type = operator.instance().outputs().get(0).type();
        String reader = operator.name("ObjectReader");
        TypeSpec.Builder readerClass = nested(reader).addModifiers(Modifier.STATIC);
        ReaderCode.specialise(readerClass, type, attributes, java);
        operator.nestedType(readerClass.build());

        String decoder = operator.name("ObjectDecoder");
        TypeSpec.Builder decoderClass = nested(decoder)
                .superclass(ParameterizedTypeName.get(ClassName.get(JsonLineDecoder.class), java.typeName(type)))
                .addMethod(MethodSpec.constructorBuilder()
                        .addStatement(
                                "super(new $N(), $L.toString(), $L.zone())",
                                reader,
                                JsonParameters.prefixValue(operator),
                                operator.context())
                        .build());
        ReaderCode.addClear(decoderClass, type, attributes, java);
        operator.nestedType(decoderClass.build());
        return CodeBlock.of("new $N()", decoder);
    }

    @Override
    public CodeBlock newEncoder(OperatorBuilder operator, List<Integer> attributes) {
        String writer = operator.name("ObjectWriter");
        TypeSpec.Builder writerClass = nested(writer).addModifiers(Modifier.STATIC);
        WriterCode.specialise(writerClass, operator.instance().inputs().get(0).type(), attributes, operator.java());
        operator.nestedType(writerClass.build());
        return CodeBlock.of(
                "new $T<>(new $N(), $L)", JsonLineEncoder.class, writer, JsonParameters.prefixValue(operator));
    }

    private static TypeSpec.Builder nested(String name) {
        return TypeSpec.classBuilder(name).addModifiers(Modifier.PRIVATE, Modifier.FINAL);
    }
}
