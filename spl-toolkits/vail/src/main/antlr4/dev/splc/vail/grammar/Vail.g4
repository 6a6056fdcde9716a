// VAIL has no statement terminator, and few of its keywords are reserved. Where a text can be read in two ways, the
// first alternative and the longer statement win. The class ContextualLexer gives the tokens below to words and brackets whose
// meaning shows from their neighbours.
grammar Vail;

options { caseInsensitive = true; }

tokens {
    LINE_PAREN, LINE_BRACKET, VERSION, UNIT, OPTION_NAME, PACKAGE, IMPORT, MODIFIER,
    EVENT_OCCURS_ON, CONSTRAIN_TO, EXPECT_EVERY, EXPECT_WITHIN, GROUP_BY, ORDER_BY, PROCESSED_BY, CONTEXT_TO, ON_ERROR,
    EXACTLY_ONE, AT_LEAST_ONE
}

file : header* bareProcedure? (declaration | header)* EOF;

header
    : PACKAGE path ';'?
    | IMPORT kind=word (id=path | topicPath) (AS (alias=name | aliasPath=topicPath))? ';'?
    ;
topicPath : STRING | ('/' path ('-' path)*)+;

declaration : ruleDeclaration | MODIFIER* PROCEDURE procedure;
bareProcedure : procedure;

procedure : qualifiedName open (parameter (',' parameter)*)? ')' (':' typeName (ARRAY | SEQUENCE)?)? withClause? statements;
parameter : name parameterTrait*;
parameterTrait : ARRAY | REQUIRED | DEFAULT expression | DESCRIPTION STRING | typeName;
typeName : (MAP | qualifiedName) ('(' INTEGER ')')?;

ruleDeclaration
    : RULE qualifiedName (':' VERSION)? ruleTrait*
      (WHEN trigger | BEFORE operation=(INSERT | UPDATE | DELETE) ON qualifiedName)
      body=statements (TIMEOUT timeout=statements)?
    ;
ruleTrait : whereClause | ACTIVATIONCONSTRAINT expression;

trigger : merge correlation* expectation?;
merge : events (OR events)* constraint?;
events : EVENT_OCCURS_ON STRING (AS name)? whereClause? | open trigger ')';
// Several operators may come before their windows, the innermost of which closes first.
correlation : order=(BEFORE | AFTER | AND) merge correlation* WITHIN expression constraint?;
constraint : CONSTRAIN_TO expression;
expectation : (EXPECT_EVERY | EXPECT_WITHIN) expression;

statements : (statement | ';')*;
block : '{' statements '}';

statement
    : VAR name ('=' expression)? # declare
    | IF open expression ')' block (ELSE IF open expression ')' block)* (ELSE otherwise=block)? # if
    | TRY body=block CATCH open name ')' handler=block (FINALLY last=block)? # try
    | FOR iteration # for
    | RETURN expression? # return
    | expression (operator=('=' | '+=' | '-=' | '*=' | '/=' | '%=') expression)? # evaluate
    ;
iteration : open VAR? name IN expression (UNTIL expression)? ')' block;

// The builder applies precedence, so that a long chain does not make a deep tree here.
expression
    : (name | open (name (',' name)*)? ')') '=>' (block | expression) # lambda
    | unary (infix unary)* ('?' expression ':' expression)? # chain
    ;
infix
    : '**' | '*' | '/' | '%' | '+' | '-' | '<' | '<=' | '>' | '>=' | '==' | '!=' | '&&' | '||'
    | AND | OR | IN | REGEX | GEONEAR | GEOWITHIN | GEOINTERSECTS
    ;
unary : prefix+=('-' | '+' | '!' | NOT)* (action | primary suffix*);
suffix : '.' word | '[' expression ']' | '(' arguments ')' | '++' | '--';
arguments : (argument (',' argument)* ','?)?;
argument : (key (':' | '='))? expression;
key : word | STRING | INTEGER | DOLLAR_NAME;

primary
    : (INTEGER | REAL) UNIT? # number
    | STRING # string
    | (TRUE | FALSE | NULL) # constant
    | (name | SYSTEM) # reference
    | open expression ')' # group
    | ('[' | LINE_BRACKET) (expression (',' expression)* ','?)? ']' # array
    | '{' (property (',' property)* ','?)? '}' # object
    | (FILTER | MAP) iteration # transform
    ;
property : key ':' expression;

action : request (AS name)? processedBy? processing? errorHandler?;
request
    : SELECT shape=(SEQUENCE | ARRAY | ONE | EXACTLY_ONE)? ('*' | binding (',' binding)*)?
      FROM SOURCE? target (AS name)? clause* # select
    | operation=(INSERT | UPDATE | UPSERT) INTO? target open arguments ')' clause* # write
    | DELETE FROM? target clause* # delete
    | PUBLISH expression TO (TOPIC address | SERVICE EVENT address | SOURCE target) delivery* # publish
    | EXECUTE ASYNC? ('*' | target) open arguments ')' clause* # execute
    | (CREATE | ALTER) kind=word open arguments ')' clause* # create
    | DROP kind=word (target (':' VERSION)? | topicPath) # drop
    ;
binding : path ('=' expression)?;
target : '@' path | qualifiedName | STRING;
address : '@'? expression;
delivery : (SCHEDULE | USING) expression;
clause : withClause | whereClause | GROUP_BY path (',' path)* | ORDER_BY sortKey (',' sortKey)*;
sortKey : path (ASC | DESC)?;
whereClause : WHERE '@'? expression;
withClause : WITH option (',' option | laterOption)*;
option : (word | STRING) '=' expression | laterOption;
laterOption : OPTION_NAME '='? expression;
processedBy
    : PROCESSED_BY count=(ONE | EXACTLY_ONE | AT_LEAST_ONE)? (ALL | nodes=expression)
      (CONTEXT_TO name)? (WITHIN limit=expression)?
    ;
processing : (UNTIL expression)? block;
errorHandler : ON_ERROR open name ')' block;

open : '(' | LINE_PAREN;
qualifiedName : (plainName | SYSTEM) ('.' word)*;
path : word ('.' word)*;
name : plainName | AS | WHERE | WITH | UNTIL;
plainName
    : NAME | OPTION_NAME | ACTIVATIONCONSTRAINT | AFTER | ALL | AND | ARRAY | ASC | ASYNC | CATCH | DEFAULT | DESC
    | DESCRIPTION | EVENT | FINALLY | FROM | GEOINTERSECTS | GEONEAR | GEOWITHIN | IN | INTO | ON | ONE | OR | REGEX
    | REQUIRED | SCHEDULE | SEQUENCE | SERVICE | SOURCE | TO | TOPIC | USING | WITHIN
    ;
word
    : name | ALTER | BEFORE | CREATE | DELETE | DROP | ELSE | EXECUTE | FALSE | FILTER | FOR | IF | INSERT | MAP | NOT
    | NULL | PROCEDURE | PUBLISH | RESERVED | RETURN | RULE | SELECT | SYSTEM | TIMEOUT | TRUE | TRY | UPDATE | UPSERT
    | VAR | WHEN
    ;

ALTER : 'alter'; BEFORE : 'before'; CREATE : 'create'; DELETE : 'delete'; DROP : 'drop'; ELSE : 'else';
EXECUTE : 'execute'; FALSE : 'false'; FILTER : 'filter'; FOR : 'for'; IF : 'if'; INSERT : 'insert'; MAP : 'map';
NOT : 'not'; NULL : 'null'; PROCEDURE : 'procedure'; PUBLISH : 'publish'; RETURN : 'return'; RULE : 'rule';
SELECT : 'select'; SYSTEM : 'system'; TIMEOUT : 'timeout'; TRUE : 'true'; TRY : 'try'; UPDATE : 'update';
UPSERT : 'upsert'; VAR : 'var'; WHEN : 'when';
RESERVED : 'component' | 'event_stream' | 'function' | 'java' | 'ruleset';

// From here to NAME, the keywords that are also names.
ACTIVATIONCONSTRAINT : 'activationconstraint'; AFTER : 'after'; ALL : 'all'; AND : 'and'; ARRAY : 'array'; AS : 'as';
ASC : 'asc'; ASYNC : 'async'; CATCH : 'catch'; DEFAULT : 'default'; DESC : 'desc'; DESCRIPTION : 'description';
EVENT : 'event'; FINALLY : 'finally'; FROM : 'from'; GEOINTERSECTS : 'geointersects'; GEONEAR : 'geonear';
GEOWITHIN : 'geowithin'; IN : 'in'; INTO : 'into'; ON : 'on'; ONE : 'one'; OR : 'or'; REGEX : 'regex';
REQUIRED : 'required'; SCHEDULE : 'schedule'; SEQUENCE : 'sequence'; SERVICE : 'service'; SOURCE : 'source'; TO : 'to';
TOPIC : 'topic'; UNTIL : 'until'; USING : 'using'; WHERE : 'where'; WITH : 'with'; WITHIN : 'within';
NAME : [a-z_] [a-z_0-9]*;

DOLLAR_NAME : '$' [a-z_0-9]+;
INTEGER : [0-9]+;
REAL : [0-9]+ ('.' [0-9]+ EXPONENT? | EXPONENT);
BAD_NUMBER : [0-9]+ ('.' [0-9]+)? [a-z_] [a-z_0-9]*;
STRING : '"' (~["\\] | '\\' .)* '"' | '\'' (~['\\] | '\\' .)* '\'';

PAREN : '('; CLOSE_PAREN : ')'; BRACKET : '['; CLOSE_BRACKET : ']'; BRACE : '{'; CLOSE_BRACE : '}';
DOT : '.'; COLON : ':'; ASSIGN : '='; INCREMENT : '++'; DECREMENT : '--';
EQUAL : '=='; NOT_EQUAL : '!='; IDENTITY : '===' | '!==';

COMMENT : ('//' ~[\n]* | '/*' .*? '*/') -> skip;
HASH_COMMENT : '#' ~[\n]*;
SPACE : [ \t\r\n\f\u00A0]+ -> skip;

fragment EXPONENT : 'e' [+-]? [0-9]+;
