// UEL's expressions, and the rules file around them.
grammar Uel;

rules : ((aggregate | trigger) ';'?)* EOF ;

lone : expression EOF ;

aggregate : ('aggregate' | 'AGGREGATE') title=name keys? '=' function=name '(' value=expression? ')' condition? ;

trigger : ('trigger' | 'TRIGGER') name condition (('THEN' | 'then') assignment ((',' | ';')? assignment)*)? ;

condition : ('WHEN' | 'when') expression ;

assignment : name '=' expression ;

keys : '[' arguments? ']' ;

arguments : expression (',' expression)* ;

// From the tightest binding to the loosest.
expression
  : primary                                                                  # plain
  | target=expression '[' (index=expression | from=expression? ':' to=expression?) ']' # subscript
  | op=('-' | '!') expression                                                # unary
  | expression op=('*' | '/' | '%') expression                               # binary
  | expression op=('+' | '-') expression                                     # binary
  | expression op=('>' | '>=' | '<' | '<=') expression                       # binary
  | expression op=('==' | '!=') expression                                   # binary
  | expression negated='not'? op='in' expression                             # binary
  | expression op='&&' expression                                            # binary
  | expression op='||' expression                                            # binary
  | <assoc=right> expression '?' expression ':' expression                   # conditional
  ;

primary
  : (INTEGER | DECIMAL | STRING | 'true' | 'false' | 'null')                 # literal
  | '(' expression ')'                                                       # parenthesized
  | '[' arguments? ']'                                                       # list
  | 'aggregate' '(' name keys? ',' period=ID (',' length=INTEGER)? (',' unit=ID)? ')' # aggregateUse
  | 'List' '(' ID ')' '(' expression ')'                                     # listCast
  | ID ('.' name)? '(' arguments? ')'                                        # call
  | ID '.' name                                                              # member
  | name                                                                     # attribute
  ;

// A stream's attributes may be named like these words.
name : ID | 'aggregate' | 'trigger' | 'when' | 'then' | 'not' | 'List' ;

INTEGER : DIGITS [lL]? ;
DECIMAL : (DIGITS '.' DIGITS? | '.' DIGITS) EXPONENT? | DIGITS EXPONENT ;
STRING : '"' (~["\\\n] | '\\' ~[\n])* '"' ;
ID : [a-zA-Z_] [a-zA-Z0-9_]* ;

SPACE : [ \t\r\n\f\u00A0]+ -> skip ;
COMMENT : (('//' | '#') ~[\n]* | '/*' .*? '*/') -> skip ;

fragment DIGITS : [0-9]+ ;
fragment EXPONENT : [eE] [+-]? DIGITS ;
