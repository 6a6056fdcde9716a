in {long key; object note;} A group(A.key)
out {long sum; object note;} Sum

( (A(a) { sum += 1 + a.key; } - A() A()){2} elapse[1500 milliseconds]() { !>Sum({sum: sum, note: a.note}); } )*
