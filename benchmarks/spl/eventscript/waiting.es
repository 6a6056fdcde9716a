// As idle.es, at its most costly: each group has a string for its key, and a timer.
function void collect() = System.gc
in long A group("device-" + A), {} Collect

( A(n) | elapse[1 hours]() | Collect() { n == 0 ? collect(); } )*
