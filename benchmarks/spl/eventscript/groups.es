in long A group(A)

A(n)*
