in long A
out long A

( A(n) { !>A(n); } )*
