package org.graceful.ide;

/** A tidy text with every keyword of the language. It parses, but means nothing. */
public final class EveryWord {
  public static final String TEXT =
      """
      import "other.gnl"

      network n {
        protocol isis wide ipv6
        level 2
        configs "configs"
        awaits c "0"
        router a platform frr at 1, 2 process P paths 2 narrow unmodelled "x", "y" overloaded passes routes in area 49 leaks up
        router b passes nothing spelt "ospfv3" planned border rfc2328 untagged topology single keeps overload "o" from "g" also ospf ipv6 process 1 inactive "protocols isis overload" protected "protocols"
        router c topology separate retired
        router e transition replaced by a
        link k a -- c weight 1 on a also level 1 weight 2 secondary on c levelless on c service "7" on c inherits all
        lan x
        port p on a "e0" capacity 1G guessed
        link l a -- b capacity 1G weight 1 default reference 1G / 2 srlg s port p carrier "c" circuit "i" in level 1-2 with level 1 weight 3
        link m a -- b weight 1 in area 1 minimum members 1 minimum capacity 1G { member m1 capacity 1G }
        destination d at a capacity 1G, b
        range r at a cost 3, b suppressed covers a, d links l
      }

      network o {
        protocol ospf
        area 0
        stub area 1 at a default 5 no summaries
        nssa area 2 no default
      }

      traffic t for n synthetic from "t.xlsx" sheet "s" column "c" unit "Mbit/s" zone "UTC" alias "A" for a decimal "point" dates "day-first" numbers "stored" rows "sources"
      weights w for n { a <-> b via l weight 2 }

      change c "Title" on n {
        owner "o"
        reason "r"
        contact "c"
        notify "n", "m"
        confirm within 5min
        carrier "c"
        circuit "i", "j"
        window "2027-01-12 01:00" to "2027-01-12 05:00" zone "UTC"
        traffic t at peak, t during window
        migrate to w
        temporary a -> b weight 9
        maintain member m1 of m takes 1h
        add router b
        retire link l
        resize link l to 2G
        insert router b into link l
        replace router a by b
        set router a not overloaded
        set router a overloaded passes routes
        set router a reference from 1G to 2G {
          a -> b weight 2
        }
        set router a wide
        minimize risk
        limit mlu 80%
        limit failure loss 1G
        report failures
        avoid microloops
        avoid temporary weights on link l, router a
        require migrate before down link l
        require at most 1 down
        require apart link l, link m
        require together link l, link m
        accept loss from a
        accept own loss
        accept guessed-capacity "r"
        order {
          set temporary a -> b
          restore a -> b
          up link l
          set router a transition
          move traffic from a to b
        }
        approved by "r" on "2027-01-10" fingerprint "v1:0" reviewed "r", "f" seal "0"
        after d, e
        done on "2027-01-12" ticket "c.md"
      }

      change d on n {
        minimize mean ft
      }
      """;

  private EveryWord() {}
}
