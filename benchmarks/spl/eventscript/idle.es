// An event without a key asks for a collection, whose log shows the memory in use.
function void collect() = System.gc
in long A group(A), {} Collect

( A(n) | Collect() { group[0] == 0 ? collect(); } )*
