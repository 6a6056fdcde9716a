// Raises an alarm when a freezer has sent nothing for ten minutes.
in {string freezer;} Reading group(Reading.freezer)
out {string freezer; string reason;} Alarm

( Reading()+ elapse[10 minutes](t) { !>Alarm({freezer: group[0], reason: "silent, at " + t}); } )*
