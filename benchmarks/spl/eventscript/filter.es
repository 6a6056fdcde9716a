in long A case { A >= 5 ? High : Low }
out long B

( High(n) { !>B(n); } | Low() )*
