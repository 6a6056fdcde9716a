grammar EventScript;

script : (declaration ';'?)* pattern ';'? EOF;

declaration
    : 'in' input (',' input)*                                                       # inputs
    | 'out' output (',' output)*                                                    # outputs
    | 'type' typeDefinition (',' typeDefinition)*                                   # types
    | 'function'? type name '(' (parameter (',' parameter)*)? ')' ('=' target)?     # function
    ;
input : type name (caseClause groupClause? | groupClause caseClause?)?;
output : type name;
typeDefinition : name '=' type;
parameter : type name?;
target : name (('.' | '::') name)*;
caseClause : 'case' '{' caseArm (':' caseArm)* (':' name)? '}';
caseArm : operation '?' name;
groupClause : 'group' '(' expression (',' expression)* ')';

type : baseType dimension*;
baseType : name | '{' (field (';' field)* ';'?)? '}';
dimension : '[' ']';
field : type name (',' name)*;

pattern : product ('|' product)*;
product : sequence (operators += ('&' | '-') sequence)*;
// After an event, a minus sign parses as the difference; RegexBuilder tells `A() -B()` from it.
sequence : block* (negated | repeated) (block | repeated)* | block+;
negated : '-' atom repetition*;
repeated : atom repetition*;
repetition : '*' | '+' | '?' | '{' min = INTEGER (comma = ',' max = INTEGER?)? '}';
atom
    : 'elapse' '[' expression unit = ID ']' store                                   # elapse
    | 'arrive' '[' arrival ']' store                                                # arrive
    | name store                                                                    # event
    | '.' ('(' ')')?                                                                # wildcard
    | '(' pattern ')'                                                               # nested
    ;
store : '(' place? ')';
arrival : date timeOfDay? | timeOfDay | '(' expression ')';
date : timePart '-' timePart '-' timePart;
timeOfDay : hour = timePart (':' minute = timePart (':' seconds)? | '::' seconds);
seconds : timePart | DECIMAL;
timePart : INTEGER | '.' | '(' expression ')';

block : '{' (action | ';')* simpleAction? '}';
action
    : simpleAction ';'                                                              # simple
    | block ';'?                                                                    # nestedBlock
    | 'for' '(' name ':' expression (',' expression)? ')' action                    # repeatedAction
    | 'if' '(' expression ')' action ('else' action)?                               # ifAction
    | operation '?' (simpleAction ':' action | action (':' action)?)                # conditionalAction
    ;
simpleAction
    : '!>' name ('(' expression? ')')?                                              # emit
    | place operator = ('=' | '+=' | '-=' | '*=' | '/=' | '%=') expression          # assignment
    | (place operator = ('++' | '--') | operator = ('++' | '--') place)             # increment
    | call                                                                          # callAction
    ;
place : name selector*;
selector : '.' name | '[' expression ']';
suffix : '.' call | selector;
call : name '(' (expression (',' expression)*)? ')';

expression : operation ('?' expression ':' expression)?;
operation
    : primary suffix*                                                               # selection
    | operator = ('-' | '+' | '!' | '~') operation                                  # unary
    | '(' primitive ')' operation                                                   # cast
    | operation operator = ('*' | '/' | '%') operation                              # binary
    | operation operator = ('+' | '-') operation                                    # binary
    | operation operator = ('<<' | '>>' | '>>>') operation                          # binary
    | operation operator = ('<' | '<=' | '>' | '>=') operation                      # binary
    | operation operator = ('==' | '!=') operation                                  # binary
    | operation operator = '&' operation                                            # binary
    | operation operator = '^' operation                                            # binary
    | operation operator = '|' operation                                            # binary
    | operation operator = '&&' operation                                           # binary
    | operation operator = '||' operation                                           # binary
    ;
primary
    : (INTEGER | LONG | DECIMAL | STRING | 'true' | 'false')                        # literal
    | 'group' '[' INTEGER ']'                                                       # keyPart
    | 'new' baseType ('[' expression ']')+ dimension*                               # allocation
    | 'new' baseType dimension+ '{' (expression (',' expression)*)? '}'             # typedArray
    | call                                                                          # callValue
    | name                                                                          # reference
    | '{' (fieldValue (',' fieldValue)*)? '}'                                       # structure
    | '{' expression (',' expression)* '}'                                          # array
    | '[' (expression (',' expression)*)? ']'                                       # array
    | '(' expression ')'                                                            # parenthesized
    ;
fieldValue : name ':' expression;

primitive : 'long' | 'double' | 'string' | 'time';
name : ID | primitive | 'in' | 'out' | 'type' | 'function' | 'case' | 'group' | 'elapse' | 'arrive';

INTEGER : DIGITS;
LONG : DIGITS [lL] | '0' [xX] [0-9a-fA-F]+ [lL]?;
DECIMAL : (DIGITS '.' DIGITS? | '.' DIGITS) EXPONENT? | DIGITS EXPONENT;
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"';
ID : [\p{L}_$] [\p{L}\p{Nd}_$]*;
SPACE : [\p{White_Space}]+ -> skip;
LINE_COMMENT : '//' ~[\n]* -> skip;
BLOCK_COMMENT : '/*' .*? '*/' -> skip;

fragment DIGITS : [0-9]+ ('_'+ [0-9]+)*;
fragment EXPONENT : [eE] [+-]? [0-9]+;
