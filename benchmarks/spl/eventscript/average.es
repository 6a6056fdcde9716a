in double A
out double B

{ recent = new double[10]; next = 0; seen = 0; }
( A(recent[next])
  { next = next == 9 ? 0 : next + 1;
    seen = min(seen + 1, 10);
    sum = 0.0;
    for (i: 0, 9) sum += recent[i];
    !>B(sum / seen); }
)*
