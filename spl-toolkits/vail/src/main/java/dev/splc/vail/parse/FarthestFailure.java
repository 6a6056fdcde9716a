package dev.splc.vail.parse;

import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ParserATNSimulator;

/**
 * Fails at the first token that nothing can continue with. ANTLR would rather end the rule early, and since a statement
 * may end almost anywhere, it would blame the {@code +} of {@code 1 + )}.
 */
final class FarthestFailure extends ParserATNSimulator {
    private FarthestFailure(Parser parser, ParserATNSimulator usual) {
        super(parser, usual.atn, usual.decisionToDFA, usual.getSharedContextCache());
    }

    static <P extends Parser> P in(P parser) {
        parser.setInterpreter(new FarthestFailure(parser, parser.getInterpreter()));
        return parser;
    }

    @Override
    protected int getAltThatFinishedDecisionEntryRule(ATNConfigSet configs) {
        return ATN.INVALID_ALT_NUMBER;
    }
}
