// The syntax of SPL: the union of the 2009 specification and the language that IBM shipped.
//
// SLL prediction decides every choice, nearly always within three tokens. Where two alternatives match, the first
// wins. Some rules accept more than the language does (clauses in any order, mixed entries between braces), which
// keeps lookahead short and lets the front end name the mistake.
parser grammar SplParser;

options { tokenVocab = SplLexer; }

// Start rules

file : item* EOF;

prototype
    : ('<' typeFormal (',' typeFormal)* '>')? ('[' bounds+=name (',' bounds+=name)* ']')?
      functionModifier* type function=name '(' (prototypeFormal (',' prototypeFormal)*)? ')' EOF
    ;

loneExpressions : expressions EOF;

// Files

item
    : 'namespace' namespaceName ';'                                                  # namespaceItem
    | 'use' namespaceName '::' (name | '*') ';'                                      # useItem
    | 'type' name '=' members ';'                                                    # typeItem
    | annotation* 'public'? 'composite' name ('(' (ports (';' ports)*)? ')')? compositeBody # compositeItem
    | functionModifier* type name '(' (formal (',' formal)*)? ')' block              # functionItem
    ;

functionModifier : 'public' | 'stateful';
formal : 'mutable'? type name;
prototypeFormal : 'mutable'? type name?;
typeFormal : (name | 'composite' | 'enum' | 'list' | 'map' | 'set' | 'tuple') variable=name;
annotation : '@' name ('(' (binding (',' binding)*)? ')')?;
binding : name '=' expression;

// Composites

ports : ('input' | 'output') port (',' port)*;
port : streamType? name;
compositeBody : '{' compositeClause* '}';

compositeClause
    : 'param' parameter+
    | 'type' typeDefinition+
    | 'var' sharedVariable+
    | 'graph' invocation+
    | 'config' setting+
    ;

parameter
    : ('attribute' | 'operator' | 'type' | ('expression' | 'function') ('<' type (',' type)* '>')?)
      name (':' actual | ';')
    ;

typeDefinition : ('public' | 'static')* name '=' members ';';
sharedVariable : ('public' | 'static' | 'mutable')* type name ('=' expression)? (';' | '{' 'config' setting+ '}');

// Operator invocations

invocation
    : annotation* (output | '(' (output (';' output)*)? ')' ('as' name)?)
      '=' qualifiedName '(' (input (';' input)*)? ')' invocationBody
    ;

output : streamType name alias?;
input : streamType? name (',' name)* alias?;
alias : 'as' name;
invocationBody : '{' invocationClause* '}';

invocationClause
    : 'logic' handler+
    | 'window' setting+
    | 'param' argument+
    | 'output' assignments+
    | 'config' setting+
    ;

handler : ('state' | 'onProcess' | ('onTuple' | 'onPunct') name) ':' statement;
setting : name ':' expressions ';';
argument : name ':' actual;
actual : builtInType ';' | expressions ';';
assignments : name ':' binding (',' binding)* ';';

// Statements

statement
    : block                                                          # blockStatement
    | 'if' '(' expression ')' statement ('else' statement)?          # ifStatement
    | 'for' '(' type name 'in' expression ')' statement              # forStatement
    | 'while' '(' expression ')' statement                           # whileStatement
    | 'break' ';'                                                    # breakStatement
    | 'continue' ';'                                                 # continueStatement
    | 'return' expression? ';'                                       # returnStatement
    | 'type' name '=' members ';'                                    # typeStatement
    | 'mutable'? type declarator (',' declarator)* ';'               # declarationStatement
    | leadingOperand (infix operand)* ';'                            # expressionStatement
    ;

block : '{' statement* '}';
declarator : name ('=' expression)?;

// Expressions
//
// A chain of infix operators is flat, so that its length costs no stack. The front end groups it, tightest first:
//   ?:   * / %   + -   << >>   < <= > >= == !=   &   ^   |   in   &&   ||   c ? a : b   = += ...
// A dotted operator is on the level of its plain form. The first and the last two levels group to the right.

expressions : expression (',' expression)*;
expression : operand (infix operand)*;
operand : prefix* (atom | braces) suffix*;

// A statement that starts with a brace is a block.
leadingOperand : prefix* atom suffix*;

infix
    : BINARY | DOTTED | COMPOUND_ASSIGN | '*' | '-' | '<' | '=' | 'in' | '?:'
    | '>' '>'?
    | '?' expression ':'
    ;

// (a) - b and (a)[i] read as casts: only name resolution can tell whether a is a type.
prefix : '!' | '-' | '~' | '++' | '--' | '(' type ')';

suffix
    : '.' name
    | '[' (from=expression (':' to=expression?)? | ':' to=expression?) ']'
    | '++' | '--' | '!' | '??'
    ;

atom
    : (NUMBER | STRING | 'true' | 'false')    # literalAtom
    | builtInType arguments                   # conversionAtom
    | qualifiedName '.' name arguments        # staticConversionAtom
    | qualifiedName arguments?                # nameAtom
    | '(' expression ')'                      # parenthesizedAtom
    | '[' expressions? ']'                    # listAtom
    ;

arguments : '(' expressions? ')';

// A set, a map or a tuple.
braces : '{' (entry (',' entry)*)? '}';
entry : expression (':' expression)?;

// Types

type : builtInType | qualifiedName ('.' name)?;

// A type that cannot be taken for a name.
builtInType
    : PRIMITIVE
    | BYTE_STRING bound
    | 'xml' '<' STRING '>'
    | 'enum' '{' (name (',' name)*)? '}'
    | ('list' | 'set') '<' type '>' bound?
    | 'map' '<' type ',' type '>' bound?
    | 'optional' '<' type '>'
    | 'tuple' '<' members '>'
    ;

bound : '[' expression ']';
streamType : 'stream' '<' members '>';

// Attributes, or the tuple types to extend.
members : member (',' member)*;
member : type name?;

// Names

qualifiedName : (namespaceName '::')? name;
namespaceName : name ('.' name)*;
name : ID | BYTE_STRING | 'null' | 'onProcess' | 'optional' | 'state' | 'xml';
