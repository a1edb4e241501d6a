package dev.firebreak.kernels.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.WeightScheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dialects and corners of each format. In the sample texts, a tilde ends a line. */
class FormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x | digraph { b; a -> {b c} -> d }                                        | 4 | a>b a>c b>d c>d
            x | /* c */ strict graph "g" { rankdir=LR; a:n -- b:p:s; c }              | 3 | a>b b>a
            x | digraph {~subgraph s { a; b }~subgraph s -> "c\\"" + "d" // a -> b~}  | 3 | a>c"d b>c"d
            x | digraph { a -> b [dir=both]; c -> a [dir=back, label=<x<br/>y>] }     | 3 | a>b a>c b>a
            x | {"links": [{"source": 1, "target": 0}], "nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}]} | 3 | b>a
            x | {"nodes": [{"id": 1}, {"id": 0}], "edges": [{"source": 1, "target": 0}], "directed": true} | 2 | 1>0
            x | {"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}], "directed": false} | 2 | a>b b>a
            x | {"elements": [{"data": {"id": "c"}}, {"data": {"id": "e", "source": "a", "target": "b"}}]} | 3 | a>b
            x | {"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"from": "a", "to": {"id": "b"}}]}} | 2 | a>b
            x | [["a", "b"], ["b", "c"]]                                              | 3 | a>b b>c
            x | <gexf><graph><nodes><node id="c"/></nodes><edges><edge source="a" target="b"/><edge source="b" target="c" type="directed"/></edges></graph></gexf> | 3 | a>b b>a b>c
            x.sif | a pp b c~d                                                        | 4 | a>b a>c
            x.sif | Ann Lee\tknows\tBo Ray                                            | 2 | Ann Lee>Bo Ray
            x | c a flow~p max 3 1~n 1 s~a 1 2 7                                      | 3 | 1>2
            x | p tw 3 1~1 2                                                          | 3 | 1>2 2>1
            x.adjlist | 1 2 3~2 3~3~4                                                 | 4 | 1>2 1>3 2>3
            x | Ann Lee: Bo, Cy~Bo: Cy~Di:                                            | 4 | Ann Lee>Bo Ann Lee>Cy Bo>Cy
            x | a->b->c~d <- c~a -- d                                                 | 4 | a>b a>d b>c c>d d>a
            x | Room 1 → Room 2~Room 2 → Room 3                                       | 3 | Room 1>Room 2 Room 2>Room 3
            x | from,to,note~a,b,a -> b~b,c,b -> c                                    | 3 | a>b b>c
            x | Ann - Lee,Bo - Ray~Bo - Ray,Cy - Fox                                  | 3 | Ann - Lee>Bo - Ray Bo - Ray>Cy - Fox
            x | who;a;b;c~c;1;;~a;;1;~b;;;                                            | 3 | a>b c>a
            x | "Ann.Lee" "Bo"~"Ann Lee" 0 1~"Bo" 0 0                                 | 2 | Ann Lee>Bo
            x | "","V1","V2","V3"~"1",0,1,0~"2",0,0,1~"3",0,0,0                       | 3 | 1>2 2>3
            x | 1 2 3 4~1 0 1 0 0~2 0 0 1 0~3 0 0 0 0~4 0 0 0 0                       | 4 | 1>2 2>3
            x | a,b,c~0,1,0~0,0,1~0,0,0                                               | 3 | a>b b>c
            x | ,0,1,2~0,0,1,0~1,0,0,1~2,0,0,0                                        | 3 | 0>1 1>2
            x | *Vertices 3 1~*Matrix~0 1                                             | 3 | 1>3 3>1
            x | *Vertices 2~*Arcs :1 "likes"~1 2~*Arcs :2 "dislikes"                  | 2 | 1>2
            x | nodedef>name,label~a,'A, a'~c,C~edgedef>node1,node2~a,b               | 3 | a>b b>a
            x | Nodedef> name VARCHAR(9)~edgedef>node1,node2,directed BOOLEAN default true~'a, x',b~b,c,false | 3 | a, x>b b>c c>b
            x | DL N = 3 FORMAT = NODELIST1~DATA:~1 2 3                               | 3 | 1>2 1>3
            x | dl n=3, format=el1~labels:~a,"b b",c~data:~1 2 1~2 3 0                | 3 | a>b b
            x | dl n=3 format=lowerhalf diagonal=absent~data:~1~0 1                   | 3 | 1>2 2>1 2>3 3>2
            x | dl n=2~labels embedded~data:~a b~B 1 0~A 0 0                          | 2 | b>a
            x | DL~N=2~FORMAT = FULLMATRIX DIAGONAL PRESENT~ROW LABELS:~"a"~"b"~COLUMN LABELS:~"a"~"b"~DATA:~0 1~0 0 | 2 | a>b
            x | digraph { edge [style="dashed,invis"]; a -> b; b -> c [style=solid] } | 3 | b>c
            x | graph [ directed 1 node [ id 1 ID 9 ] node [ id 2 ID 8 ] edge [ source 1 target 2 Source 7 ] ] | 2 | 1>2
            x | {"graph": {"directed": false}, "directed": true, "links": [{"source": 1, "target": 2, "Source": "web"}]} | 2 | 1>2
            x | {"directed": true, "multigraph": false, "links": [{"source": 1, "target": 2, "directed": false}]} | 2 | 1>2
            x | %%MatrixMarket matrix coordinate real general~3 3 2~1 2 0~2 3 4       | 3 | 2>3
            x | ['ROOT', 'ROOT', '0.0']->['a', '7', '0.0']~['a', '7', '0.0']->['b', '7', '1.5'] | 2 | a>b
            x | % sym dynamic~2 1 -1 30~1 2 +1 10~2 3 -1 5~2 3 +1 6                   | 3 | 2>3 3>2
            """)
    void eachDialectIsRead(String name, String text, int nodes, String arcs) {
        Graph graph = SampleFiles.read(
                        name, text.replace('~', '\n'), ReadOptions.DEFAULT.withWeights(new WeightScheme.Constant(1)))
                .graph();
        assertThat(String.join(" ", SampleFiles.arcsOf(graph)).replace(" 1.0", ""))
                .isEqualTo(arcs);
        assertThat(graph.nodeCount()).isEqualTo(nodes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            digraph { a -> b                                          | truncated
            digraph { a -- b }                                        | one kind
            digraph { a -> b } digraph { c -> d }                     | one graph
            digraph { a -> b [weight=0.5]; b -> c [p=0.5] }           | --columns
            {"nodes": [{"id": 1}], "adjacency": [[]]}                 | no list called links or edges
            {"links": [{"source": 1, "target": null}]}                | source and target
            {"links": []}~{"links": []}                               | second JSON value
            p edge 4 3~e 1 2                                          | truncated
            p cnf 2 1~1 -2 0                                          | formula
            a -> b~b -> c, d                                          | one node on each side
            ,a,b,c~a,0,1,0~b,0,0,1~c,0                                | truncated
            *Vertices 2~*Arcs :1 "likes"~1 2~*Arcs :2 "dislikes"~2 1  | multi-relational
            *Vertices 2~*Arcs~1: 1 2~2: 2 1                           | multi-relational
            nodedef>name VARCHAR~a                                    | truncated
            DL n=2 nm=2~data:~0 1~1 0                                 | 2 relations
            dl nr=2, nc=3~data:~0 1 1~1 0 0                           | two-mode
            dl n=3~data:~0 1 0~1 0                                    | truncated
            dl n=2~data:~0 1~1 0~1 1                                  | goes on past
            dl n=2~labels:~Ann Lee,Bo~data:~0 1 1 0                   | in quotes
            version https://git-lfs.github.com/spec/v1~size 5         | LFS
            404: Not Found                                            | web server
            CREATE TABLE e (a, b);~INSERT INTO e VALUES (1, 2);       | SQL dump
            """)
    void whatCannotBeReadIsRefusedByName(String text, String cause) {
        assertThatThrownBy(() -> SampleFiles.read(text.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aFenceIsSkippedAroundATableAndRefusedAroundMarkup() {
        assertThat(SampleFiles.arcsOf(SampleFiles.read("```csv\n1,2\n```\n").graph()))
                .containsExactly("1>2 1.0");
        assertThatThrownBy(() -> SampleFiles.read("```json\n{\"links\": [[1, 2]]}\n```"))
                .hasMessageContaining("Markdown fence");
    }

    @Test
    void aGexfEdgeWithoutAWeightHasWeightOne() {
        String text = "<gexf><graph defaultedgetype='directed'><edges><edge source='a' target='b' weight='0.5'/>"
                + "<edge source='c' target='b'/></edges></graph></gexf>";
        assertThat(SampleFiles.arcsOf(SampleFiles.read(text).graph())).containsExactly("a>b 0.5", "c>b 1.0");
    }

    /** The JDK's own limit on entities is 100,000. */
    @Test
    void manyEscapesPassWhateverTheJdksLimits() {
        String edges = "<edge source='R&amp;D' target='&lt;b&gt;'/>\n".repeat(40_000);
        LoadedGraph loaded = SampleFiles.read("<graphml><graph edgedefault='directed'>" + edges + "</graph></graphml>");
        assertThat(SampleFiles.arcsOf(loaded.graph())).containsExactly("R&D><b> 1.0");
    }
}
