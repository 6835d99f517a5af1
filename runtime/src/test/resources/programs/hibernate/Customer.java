package shop;

import java.util.*;
import javax.persistence.*;

@Entity
public class Customer {
    @Id Long id;
    String name;
    int points;
    @Basic(fetch = FetchType.LAZY) String note;
    @ElementCollection Set<String> tags = new HashSet<>();

    String note() { return note; }
    void rename(String newName) { name = newName; }
    void tag(String tag) { tags.add(tag); }
}
