package dev.splc.codegen.syntax;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.Arrays;
import java.util.List;

/** A Java expression that knows how tightly it binds, so that it gets parentheses only where it needs them. */
public record JavaExpr(CodeBlock code, Precedence precedence) {
    /** Java's levels, loosest first. */
    public enum Precedence {
        CONDITIONAL,
        OR,
        AND,
        BIT_OR,
        BIT_XOR,
        BIT_AND,
        EQUALITY,
        RELATION,
        SHIFT,
        SUM,
        PRODUCT,
        PREFIX,
        PRIMARY
    }

    /** A name, literal, field access, call or creation. A {@code JavaExpr} among the arguments goes in as it is. */
    public static JavaExpr of(String format, Object... arguments) {
        return new JavaExpr(format(format, arguments), Precedence.PRIMARY);
    }

    /** Code from elsewhere, which may be any expression. */
    public static JavaExpr foreign(CodeBlock code) {
        boolean isPath = code.toString().chars().allMatch(c -> c == '.' || Character.isJavaIdentifierPart(c));
        return new JavaExpr(code, isPath ? Precedence.PRIMARY : Precedence.CONDITIONAL);
    }

    public static JavaExpr number(String literal) {
        return new JavaExpr(
                CodeBlock.of("$L", literal), literal.startsWith("-") ? Precedence.PREFIX : Precedence.PRIMARY);
    }

    public static JavaExpr callStatic(Class<?> owner, String method, JavaExpr... arguments) {
        return callStatic(ClassName.get(owner), method, List.of(arguments));
    }

    public static JavaExpr callStatic(ClassName owner, String method, List<JavaExpr> arguments) {
        return of("$T.$L($L)", owner, method, join(arguments));
    }

    public static JavaExpr create(TypeName type, List<JavaExpr> arguments) {
        return of("new $T($L)", type, join(arguments));
    }

    /** An expression that first runs some statements, unless there are none. */
    public static JavaExpr after(Lines statements, JavaExpr result) {
        if (statements.isEmpty()) {
            return result;
        }
        return yielding(format("$Lyield $L;\n", statements.build(), result));
    }

    /** An expression made of statements that end in {@code yield}. */
    public static JavaExpr yielding(CodeBlock statements) {
        return new JavaExpr(format("switch (0) { default -> {\n$>$L$<}}", statements), Precedence.CONDITIONAL);
    }

    public static CodeBlock join(List<JavaExpr> expressions) {
        return CodeBlock.join(expressions.stream().map(JavaExpr::code).toList(), ", ");
    }

    static CodeBlock format(String format, Object... arguments) {
        return CodeBlock.of(
                format,
                Arrays.stream(arguments)
                        .map(argument -> argument instanceof JavaExpr expr ? expr.code : argument)
                        .toArray());
    }

    /** The code in a form that can stand anywhere. */
    public CodeBlock operand() {
        return atLeast(Precedence.PRIMARY);
    }

    public JavaExpr field(String name) {
        return of("$L.$L", operand(), name);
    }

    public JavaExpr call(String method, JavaExpr... arguments) {
        return of("$L.$L($L)", operand(), method, join(List.of(arguments)));
    }

    public JavaExpr castTo(TypeName type) {
        return new JavaExpr(CodeBlock.of("($T) $L", type, operand()), Precedence.PREFIX);
    }

    public JavaExpr prefix(String operator) {
        return new JavaExpr(CodeBlock.of("$L$L", operator, operand()), Precedence.PREFIX);
    }

    public JavaExpr infix(String operator, String literal) {
        return infix(operator, number(literal));
    }

    public JavaExpr infix(String operator, JavaExpr right) {
        Precedence level = precedenceOf(operator);
        return new JavaExpr(CodeBlock.of("$L $L $L", atLeast(level), operator, right.above(level)), level);
    }

    public JavaExpr choose(JavaExpr whenTrue, JavaExpr whenFalse) {

        return new JavaExpr(
                CodeBlock.of("$L ? $L : $L", atLeast(Precedence.OR), whenTrue.atLeast(Precedence.OR), whenFalse.code),
                Precedence.CONDITIONAL);
    }

    private CodeBlock above(Precedence level) {
        return precedence.compareTo(level) > 0 ? code : CodeBlock.of("($L)", code);
    }

    private CodeBlock atLeast(Precedence level) {
        return precedence.compareTo(level) >= 0 ? code : CodeBlock.of("($L)", code);
    }

    private static Precedence precedenceOf(String operator) {
        return switch (operator) {
            case "*", "/", "%" -> Precedence.PRODUCT;
            case "+", "-" -> Precedence.SUM;
            case "<<", ">>", ">>>" -> Precedence.SHIFT;
            case "<", "<=", ">", ">=" -> Precedence.RELATION;
            case "==", "!=" -> Precedence.EQUALITY;
            case "&" -> Precedence.BIT_AND;
            case "^" -> Precedence.BIT_XOR;
            case "|" -> Precedence.BIT_OR;
            case "&&" -> Precedence.AND;
            case "||" -> Precedence.OR;
            default -> throw new IllegalArgumentException("not an infix operator: " + operator);
        };
    }
}
