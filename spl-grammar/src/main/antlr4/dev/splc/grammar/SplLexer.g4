// The tokens of SPL, in both dialects. Any input can be split into tokens: malformed numbers, escapes and
// unclosed text are matched too, so that the front end can say what is wrong with them.
lexer grammar SplLexer;

// Reserved words
AS : 'as';
ATTRIBUTE : 'attribute';
BREAK : 'break';
COMPOSITE : 'composite';
CONFIG : 'config';
CONTINUE : 'continue';
ELSE : 'else';
ENUM : 'enum';
EXPRESSION : 'expression';
FALSE : 'false';
FOR : 'for';
FUNCTION : 'function';
GRAPH : 'graph';
IF : 'if';
IN : 'in';
INPUT : 'input';
LIST : 'list';
LOGIC : 'logic';
MAP : 'map';
MUTABLE : 'mutable';
NAMESPACE : 'namespace';
ON_PUNCT : 'onPunct';
ON_TUPLE : 'onTuple';
OPERATOR : 'operator';
OUTPUT : 'output';
PARAM : 'param';
PUBLIC : 'public';
RETURN : 'return';
SET : 'set';
STATEFUL : 'stateful';
STATIC : 'static';
STREAM : 'stream';
TRUE : 'true';
TUPLE : 'tuple';
TYPE : 'type';
USE : 'use';
VAR : 'var';
WHILE : 'while';
WINDOW : 'window';
PRIMITIVE
    : 'void' | 'boolean' | 'timestamp' | 'blob'
    | 'u'? 'int' ('8' | '16' | '32' | '64')
    | ('float' | 'decimal' | 'complex') ('32' | '64' | '128')
    ;

// Words that are special only in some places, because one dialect allows them as names
BYTE_STRING : 'rstring' | 'string8';
NULL : 'null';
ON_PROCESS : 'onProcess';
OPTIONAL : 'optional';
STATE : 'state';
XML : 'xml';

ID : '$'? [a-zA-Z_] WORD_PART*;
NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [+-]? [0-9]+)? WORD_PART*;
STRING : (DOUBLE_QUOTED '"' | SINGLE_QUOTED '\'') [rubhx]?;

LEFT_PAREN : '(';
RIGHT_PAREN : ')';
LEFT_BRACKET : '[';
RIGHT_BRACKET : ']';
LEFT_BRACE : '{';
RIGHT_BRACE : '}';
SEMICOLON : ';';
COMMA : ',';
COLON : ':';
DOUBLE_COLON : '::';
DOT : '.';
AT : '@';

// There is no token for >>, which also closes two type argument lists.
ASSIGN : '=';
LESS : '<';
GREATER : '>';
STAR : '*';
MINUS : '-';
BANG : '!';
TILDE : '~';
INCREMENT : '++';
DECREMENT : '--';
QUESTION : '?';
IS_PRESENT : '??';
OR_ELSE : '?:';
BINARY : [/%+&^|] | '<<' | '<=' | '>=' | '==' | '!=' | '&&' | '||';
DOTTED : '.' ([*/%+\-<>&^|] | '<<' | '>>' | '<=' | '>=' | '==' | '!=');
COMPOUND_ASSIGN : ([*/%+\-&^|] | '<<' | '>>') '=';

DOC_COMMENT : '/**' ('*'* ~[*/] COMMENT_TEXT)? '*'+ '/' -> channel(HIDDEN);
BLOCK_COMMENT : '/*' COMMENT_TEXT '*'+ '/' -> skip;
LINE_COMMENT : '//' ~[\r\n]* -> skip;
WHITESPACE : [ \t\r\n\f]+ -> skip;

UNCLOSED_COMMENT : '/*' COMMENT_TEXT '*'* EOF;
UNCLOSED_STRING : (DOUBLE_QUOTED | SINGLE_QUOTED) '\\'? EOF;
STRAY : ~[\u0000-\u007F]+ | .;

fragment WORD_PART : [a-zA-Z0-9_];
fragment DOUBLE_QUOTED : '"' (~["\\] | '\\' .)*;
fragment SINGLE_QUOTED : '\'' (~['\\] | '\\' .)*;
fragment COMMENT_TEXT : (~'*' | '*'+ ~[*/])*;
