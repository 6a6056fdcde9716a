// Three prices of one key in a row: low, middling, high.
in {long id; long key; long price;} Tick
     group(Tick.key)
     case { Tick.price < 30 ? Low : Tick.price < 70 ? Middle : High }
out {long first; long last;} Rise

.* Low(low) Middle() High(high) { !>Rise({first: low.id, last: high.id}); }
