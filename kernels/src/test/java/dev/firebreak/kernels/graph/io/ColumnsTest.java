package dev.firebreak.kernels.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.WeightScheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which columns of a table become the edges. In the sample texts, a slash ends a line. */
class ColumnsTest {
    private static final ReadOptions CONTACT = ReadOptions.DEFAULT.withWeights(new WeightScheme.Contact(0.5));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,sender,recipient/1,ann,bo/2,bo,cy
            Recipient;Date;Sender/bo;01.02.2024;ann/cy;02.02.2024;bo
            start,end,source,target/1,5,ann,bo/2,6,bo,cy
            start,end,person1,person2/1,5,ann,bo/2,6,bo,cy
            from,to,employee,manager/2020-01-01,2021-01-01,ann,bo/2020-02-01,2021-03-01,bo,cy
            id,source,from,to/1,web,ann,bo/2,app,bo,cy
            id,teller,listener/7,ann,bo/9,bo,cy
            t i j Ci Cj/20 ann bo A B/40 bo cy B B
            created_at,teller,listener/2024-01-01 10:00,ann,bo/2024-01-02 10:00,bo,cy
            TARGET_SUBREDDIT,SOURCE_SUBREDDIT,POST_ID/bo,ann,x1/cy,bo,x2
            tweet_id,from_user_screen_name,to_user_screen_name/91,ann,bo/92,bo,cy
            `# timestamp, user_a, user_b, rssi/0,ann,bo,-80/300,bo,cy,-70`
            `# time source target/5 ann bo/9 bo cy`
            `# edges from to/ann bo 7/bo cy 9`
            "from" "to"/"12" "ann" "bo"/"7" "bo" "cy"
            from to/12 ann bo/7 bo cy
            "","x","y"/"first","ann","bo"/"second","bo","cy"
            Unnamed: 0,0,1/0,ann,bo/1,bo,cy
            id,friend_id/ann,bo/bo,cy
            "from","to"/"ann","bo"/"bo","cy"/NA,"cy"
            ann,bo,sent from home to work/bo,cy,at noon
            user2_id,user1_id/bo,ann/cy,bo
            ann bo friend/bo cy friend
            ann bo {}/bo cy {}
            """)
    void theEndsAreFoundByTheirMeaning(String text) {
        assertThat(arcs(text, ReadOptions.DEFAULT)).containsExactly("ann>bo 1.0", "bo>cy 1.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2024-01-01,ann,bo/2024-01-02,bo,cy                     | --columns 2,3
            2024-01-01 10:00:00 1 2/2024-01-02 11:00:00 2 3        | --columns 3,4
            1700000000 11 12/1700000050 13 14                      | --columns 2,3
            0.5 1 2/0.25 2 3                                       | --columns 2,3
            1,ann,bo/2,bo,cy                                       | --columns 2,3
            1 1 2/2 2 3/3 1 4/4 4 5/5 4 6                          | --columns 2,3
            ann likes bo/bo likes cy                               | --columns 1,3
            ann,1700000000,bo/bo,1700000050,cy                     | --columns 1,3
            V1,V2,V3/20,701,702/40,702,703/60,701,703              | --columns V2,V3
            post,lang,teller,listener/p1,en,ann,bo/p2,en,bo,cy     | --columns
            from to/5 4 6/3 1 4/1 1 2/2 2 3/4 4 5                  | --columns
            "5" 4 6/"3" 1 4/"1" 1 2/"2" 2 3/"4" 4 5                | --columns 2,3
            ,2,3,4,5/1,1,0,1,0/2,0,1,0,0/4,0,0,0,1                 | matrix
            ann bo di/bo cy/di ed fay/ed/fay                       | adjacency list
            ann,bo,di/bo,cy/di,ed,fay                              | adjacency list
            1 2 4/2 3/4 5 6                                        | adjacency list
            0 1 0 0/0 0 1 0/1 0 0 1/0 1 0 0                        | matrix
            0 7 0 2/3 0 9 0/4 8 0 1/0 1 5 0                        | matrix
            ,e1,e2,e3/ann,1,0,1/bo,0,1,0/cy,1,1,0                  | two-mode
            id,name/1,ann/2,bo                                     | table of nodes
            name,age,team/ann,31,x/bo,45,y                         | table of nodes
            node,weight/ann,0.5/bo,0.25                            | table of nodes
            `# index, name/0,ann/1,bo`                             | table of nodes
            """)
    void anAmbiguousTableIsRefusedWithItsFirstRows(String text, String advice) {
        assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(advice, "its first rows are", "--columns");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            when,y,x,p/1,bo,ann,0.5                                | x,y     | ann>bo 1.0
            when,y,x,chance/1,bo,ann,0.5                           | X,Y,4   | ann>bo 0.5
            alpha,beta/bo,ann                                      | beta,alpha | ann>bo 1.0
            9 bo ann 0.5                                           | 3,2,4   | ann>bo 0.5
            1 2 0.5                                                | 1,2     | 1>2 1.0
            ann bo {'p': 0.5, 'trust': 0.25}                       | 1,2,trust | ann>bo 0.25
            *Vertices 2/*Arcs/1 2 0.5                              | 2,1,3   | 2>1 0.5
            %%MatrixMarket matrix coordinate real general/2 2 1/1 2 0.5 | source,target | 1>2 1.0
            digraph { a -> b [weight=3, trust=0.5] }               | source,target,trust | a>b 0.5
            [{"who": "a", "whom": "b", "q": 0.5}]                  | whom,who,q | b>a 0.5
            """)
    void theUsersChoiceHolds(String text, String columns, String arc) {
        assertThat(arcs(text, ReadOptions.DEFAULT.withColumns(List.of(columns.split(",")))))
                .containsExactly(arc);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to/1,2                     | from,whom        | no column is named 'whom'
            1 2 3                           | 2,4              | from 1 to 3
            1 2 3                           | 0,1              | from 1 to 3
            1 2 3                           | 2,2              | both ends
            1 2 3                           | 1,2,2            | as the value
            x,x,y/1,2,3                     | x,y              | several columns
            digraph { a -> b [trust=0.5] }  | source,target,p  | no edge has the attribute 'p'
            *Vertices 2/*Arcs/1 2           | 2,3              | fixes the ends
            """)
    void aWrongChoiceIsNamed(String text, String columns, String cause) {
        assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT.withColumns(List.of(columns.split(",")))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void theColumnsThatWereUsedAreTold() {
        assertThat(read("to,when,from,p/1,9,2,0.5", ReadOptions.DEFAULT).columns())
                .containsExactly("from", "to", "p");
        LoadedGraph byPosition = read("1 2 17/2 3 4", ReadOptions.DEFAULT);
        assertThat(byPosition.columns()).containsExactly("1", "2");
        assertThat(byPosition.warnings()).singleElement().asString().contains("column 1", "column 2", "--columns");
        assertThat(read("1 2/2 3", ReadOptions.DEFAULT).warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"\"V1\" \"V2\"/\"1\" 5 6/\"2\" 6 7", "t i j/1 5 6/2 6 7", "day teller listener/1 5 6/1 6 7"})
    void aHeaderOfOtherWordsCountsAboveNumbersToo(String text) {
        assertThat(arcs(text, ReadOptions.DEFAULT)).containsExactly("5>6 1.0", "6>7 1.0");
    }

    @Test
    void aShortHeaderAboveProbabilitiesNamesNoRows() {
        assertThat(arcs("source target/1 2 0.5/2 3 0.25", ReadOptions.DEFAULT)).containsExactly("1>2 0.5", "2>3 0.25");
    }

    @Test
    void aMissingNumberIsNoNodeButAQuotedNameIs() {
        assertThat(arcs("from,to/1,2/NULL,2/2,NaN", ReadOptions.DEFAULT)).containsExactly("1>2 1.0");
        assertThat(arcs("\"from\",\"to\"/\"ZA\",\"NA\"/\"NA\",NA", ReadOptions.DEFAULT))
                .containsExactly("ZA>NA 1.0");
    }

    @Test
    void arcsAreReversedBeforeTheyAreWeighed() {
        assertThat(arcs("1 2/1 3", ReadOptions.DEFAULT.withReverse(true))).containsExactly("2>1 0.5", "3>1 0.5");
        assertThat(arcs(
                        "*Vertices 3/*Arcs/1 2 3/*Edges/1 3 1",
                        ReadOptions.DEFAULT.withReverse(true).withWeights(WeightScheme.NORMALIZE)))
                .containsExactly("1>3 1.0", "2>1 0.75", "3>1 0.25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2/1 2/1 2",
                "1 2 2/1 2 1",
                "1 2 1700000000/1 2 1700000020/1 2 1700000090",
                "1,2,ward/1,2,hall/1,2,ward",
                "from,to,time/1,2,20/1,2,40/1,2,60",
                "from,to,distance/1,2,20/1,2,4/1,2,7",
                "from,to,age,count/1,2,50,3",
                "digraph { 1 -> 2; 1 -> 2; 1 -> 2 }"
            })
    void threeContactsAtOneHalfGiveSevenEighths(String text) {
        assertThat(arcs(text, CONTACT)).containsExactly("1>2 0.875");
    }

    @Test
    void undirectedContactsCountInEitherOrder() {
        assertThat(arcs("1 2/2 1", CONTACT.withUndirected(true))).containsExactly("1>2 0.75", "2>1 0.75");
    }

    @ParameterizedTest
    @CsvSource({"1 2 3/1 2 -1, negative", "from;to;count/1;2;3/1;2;, no value", "1 2 20/1 2 40/1 2 80, may hold times"})
    void whatCannotBeContactsIsRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text, CONTACT))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Property(seed = "11", tries = 150)
    void aLogThatStartsWithTheTimeIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        int people = 6 + random.nextInt(80);
        int firstId = List.of(0, 1, 1100).get(random.nextInt(3));
        long time = List.of(0L, 140L, 28_820L, 1_385_982_020L).get(random.nextInt(4));
        int tick = List.of(20, 60, 300).get(random.nextInt(3));
        StringBuilder text = new StringBuilder();
        for (int rows = 40 + random.nextInt(400); rows > 0; rows--) {
            int one = random.nextInt(people);
            int other = (one + 1 + random.nextInt(people - 1)) % people;
            time += random.nextInt(3) == 0 ? tick * (1L + random.nextInt(4)) : 0;
            text.append(time + " " + (firstId + one) + " " + (firstId + other) + "/");
        }
        assertThatThrownBy(() -> read(text.toString(), ReadOptions.DEFAULT)).hasMessageContaining("--columns 2,3");
    }

    /** In any order, on one set of nodes or two, with ratings, counts, lengths, probabilities or times after the ends. */
    @Property(seed = "12", tries = 400)
    void aPlainListIsReadByPosition(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 10 + random.nextInt(300);
        int secondSide = random.nextInt(3) == 0 ? 1000 : 0;
        int kind = random.nextInt(6);
        Set<List<Integer>> pairs = new LinkedHashSet<>();
        for (int rows = 30 + random.nextInt(500); rows > 0; rows--) {
            pairs.add(List.of(secondSide + 1 + random.nextInt(nodes), 1 + random.nextInt(nodes)));
        }
        pairs.removeIf(pair -> pair.get(0).equals(pair.get(1)));
        List<List<Integer>> rows = new ArrayList<>(pairs);
        if (random.nextBoolean()) {
            rows.sort(Comparator.comparing(pair -> pair.get(0)));
        }
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            Number value = switch (kind) {
                case 0 -> 1 + random.nextInt(5);
                case 1 -> (int) Math.min(1000, 1 / (1 - random.nextDouble()));
                case 2 -> 1 + random.nextInt(secondSide == 0 ? nodes : 5000);
                case 3 -> random.nextDouble();
                case 4 -> 1_600_000_000L + random.nextInt(1_000_000);
                default -> 20 * row;
            };
            text.append(rows.get(row).get(0) + " " + rows.get(row).get(1) + " " + value + "/");
        }
        assertThat(arcs(text.toString(), ReadOptions.DEFAULT.withWeights(new WeightScheme.Constant(1))))
                .isEqualTo(rows.stream()
                        .map(pair -> pair.get(0) + ">" + pair.get(1) + " 1.0")
                        .sorted()
                        .toList());
    }

    private static List<String> arcs(String text, ReadOptions options) {
        return SampleFiles.arcsOf(read(text, options).graph());
    }

    private static LoadedGraph read(String text, ReadOptions options) {
        return SampleFiles.read("sample.txt", text.replace('/', '\n'), options);
    }
}
