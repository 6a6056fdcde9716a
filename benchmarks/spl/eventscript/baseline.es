in {} A

A()*
