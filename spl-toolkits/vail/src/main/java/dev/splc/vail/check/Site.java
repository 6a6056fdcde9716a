package dev.splc.vail.check;

import dev.splc.vail.check.Index.Access;
import dev.splc.vail.check.Program.Home;

/** The rule or procedure that is being checked, and all that its checkers share. */
record Site(Home home, Access access, FileNames names, Index index, Resolutions resolutions, Problems problems) {}
