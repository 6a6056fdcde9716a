in long A

A(n)*
