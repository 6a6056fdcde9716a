// Raises one alarm for each spell of three or more warm readings of a freezer.
in {string freezer; double celsius;} Reading
     group(Reading.freezer)
     case { Reading.celsius > -15.0 ? Warm : Cold }
out {string freezer; string reason;} Alarm

( Cold()
| Warm() ( Cold()
         | Warm() ( Warm(last) { !>Alarm({freezer: group[0], reason: "warm, at " + last.celsius}); } Warm()* )?
           Cold() )
)*
