package dev.firebreak.kernels.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.Graph;
import dev.firebreak.kernels.graph.WeightScheme;
import dev.firebreak.testkit.Packing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a table means, in every container. In the sample texts a tilde ends a line, and the cells are parted by commas. */
class MeaningsTest {
    private static final ReadOptions CERTAIN = ReadOptions.DEFAULT.withWeights(new WeightScheme.Constant(1));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            case_id,age,infector~a1,30,NA~b2,40,a1~c3,50,b2~d4,9,NA          | 4 | a1>b2 b2>c3 | a line list
            Infected By,Name~,ann~ann,bo~unknown,cy                          | 3 | ann>bo      | missing end
            id,sex,source,outcome~ann,f,,well~bo,m,ann,ill~cy,f,bo,well      | 3 | ann>bo bo>cy | a line list
            patient_id,source_case_id~1,0~2,1~3,1~4,-1                       | 4 | 1>2 1>3     | 2 rows with a missing end
            id,parent_id~1,0~0,~2,1.0                                        | 3 | 0>1 1>2     | a line list
            id,contact_number,infected_by~101,3,~102,101,101~103,2,999       | 4 | 101>102 999>103 | a line list
            Event index,Index ID,Secondary ID~1,23,26~2,23,27                | 3 | 23>26 23>27 | from column 'Index ID'
            infector,infectee~0,1~0,2                                        | 3 | 0>1 0>2     | from column 'infector'
            from,to~ann,bo~NULL,cy~bo,None                                   | 3 | ann>bo      | 2 rows with a missing end
            from,to~1,2~#DIV/0!,3                                            | 3 | 1>2         | missing end
            from,to~1,2~2,3~Total,5                                          | 3 | 1>2 2>3     | of sums
            ,ANN,BO,CY~ann,0,1,0~bo,0,0,1~cy,0,0,0                           | 3 | ann>bo bo>cy | one way
            ,a,b,c,Remarks~a,0,1,1,seen~b,0,0,1,~c,0,0,0,left                 | 3 | a>b a>c b>c | under 'Remarks'
            c,b,a,~1,1,0,a~1,0,0,b~0,0,0,c                                   | 3 | a>b a>c b>c | one way
            case_id,infected_by~1,~2,1~3,1                                   | 3 | 1>2 1>3     | a line list
            from,to~ann,bo;cy~ann,di                                         | 4 | ann>bo ann>cy ann>di | holds lists
            from,to,count~ann,bo,2~ann Total,,2~Grand Total,,2               | 2 | ann>bo      | 2 rows of sums
            ,a,b,c,degree~a,0,1,1,2~b,0,0,1,1~c,0,0,0,0                      | 3 | a>b a>c b>c | holds sums
            from,to~P1,P2~?,P3                                               | 3 | P1>P2       | missing end
            from,to,count~ann,bo,2~bo,cy,0~Total,,2                          | 3 | ann>bo      | of sums
            from,to,knows~ann,bo,yes~bo,cy,no                                | 3 | ann>bo      | gives no tie
            from,to,weight,tie~ann,bo,3,1~bo,cy,4,0                          | 3 | ann>bo      | gives no tie
            ann,bo,TRUE~bo,cy,FALSE~ann,cy,FALSE                             | 3 | ann>bo      | gives no tie
            i,j,hours~1,2,0~1,3,2.5~1,4,0~2,3,0~2,4,7~3,4,0                  | 4 | 1>3 2>4     | 4 rows with 0
            from,to,is_retweet~ann,bo,0~bo,cy,1                              | 3 | ann>bo bo>cy | kept like the others
            from,to,weight~ann,bo,0~bo,cy,-2~cy,di,3                         | 4 | ann>bo bo>cy cy>di | from column 'from'
            1,2,0~2,3,5~3,4,9~1,4,17                                         | 4 | 1>2 1>4 2>3 3>4 | from column 1
            case,contacts~ann,bo;cy~bo,di~cy,                                | 4 | ann>bo ann>cy bo>di | holds lists
            from,to~ann,['bo' 'cy']~bo,[]~cy,[7 8]                           | 5 | ann>bo ann>cy cy>7 cy>8 | holds lists
            from,to~@ann,@bo @cy~@bo,@cy                                     | 3 | @ann>@bo @ann>@cy @bo>@cy | holds lists
            from,to~Ann Lee,Bo Ray~Bo Ray,Cy                                 | 3 | Ann Lee>Bo Ray Bo Ray>Cy | from column 'from'
            user,action,item~ann,likes,p1~bo,shares,p1                       | 3 | ann>p1 bo>p1 | all kinds in column 'action'
            head,relation,tail~ann,told,bo~bo,told,cy                        | 3 | ann>bo bo>cy | from column 'head'
            _id,_labels,_start,_end~1,:P,,~2,:P,,~3,:P,,~,,1,2               | 3 | 1>2         | from column '_start'
            id,name~1,ann~2,bo~3,cy~~Edges~from,to~1,2                       | 3 | 1>2         | adds 1 node
            from,to~1,2~~id,name~1,ann~2,bo~3,cy                             | 3 | 1>2         | adds 1 node
            ,a,b,c,All~a,0,2,1,3~b,0,0,1,1~c,0,0,0,0~All,0,2,2,4             | 3 | a>b a>c b>c | holds sums
            ,1,2,3,Sum~1,0,2,0,2~2,0,0,1,1~3,0,0,0,0                         | 3 | 1>2 2>3     | holds sums
            from,to~ann,bo_x000D_~bo,cy                                      | 3 | ann>bo bo>cy | from column 'from'
            """)
    void aTableMeansTheSameInEveryContainer(String table, int nodes, String arcs, String said) throws IOException {
        String text = table.replace('~', '\n');
        for (byte[] file : List.of(
                text.getBytes(StandardCharsets.UTF_8),
                text.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                Packing.zip(Map.of("data/table.csv", text, "README.txt", "Hello")),
                Packing.zip(Packing.workbook(text)))) {
            LoadedGraph loaded = read(file, CERTAIN);
            assertThat(arcsOf(loaded)).isEqualTo(arcs);
            assertThat(loaded.graph().nodeCount()).isEqualTo(nodes);
            assertThat(loaded.warnings().toString() + loaded.choices()).contains(said);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', commentCharacter = '§', quoteCharacter = '`', textBlock = """
            from,to~ann,"c(""bo"", ""cy"")"~bo,cy~cy,character(0)           # ann>bo ann>cy bo>cy
            from,to,x~ann,"{bo,cy}",1~bo,{cy},1                             # ann>bo ann>cy bo>cy
            from;to~ann;['bo' 'O\\'Neil']~bo;[None]                         # ann>O'Neil ann>bo
            from,to~ann,"Lee, Bo"~"Lee, Bo",cy                              # Lee, Bo>cy ann>Lee, Bo
            from,to~5,"1,234"~6,7                                           # 5>1,234 6>7
            // Saved today~{"links": [[1, 2]]}                              # 1>2
            from,to~1,2.0~2,1e+05~100000,3.0                                # 100000>3 1>2 2>100000
            1001.0010 1001.0000~1001 1001.0010                              # 1001.0010>1001.0000 1001>1001.0010
            ` src | dst~-----+-----~   1 |   2~   2 |   3~(2 rows)`         # 1>2 2>3
            +---+---+~| from | to |~+---+---+~| a | b |~+---+---+           # a>b
            """)
    void theSpellingsOfEachToolAreUnderstood(String text, String arcs) {
        assertThat(arcsOf(read(text, CERTAIN))).isEqualTo(arcs);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fall,alter,angesteckt~a,3,~b,4,a~c,5,b~d,6,a                    | --columns angesteckt,fall
            id,infector,recruiter~a,,~b,a,~c,b,a                            | --columns infector,id or --columns recruiter,id
            ann likes p1~ann shares p2~bo likes p1~bo likes p3~cy shares p4 | --columns 1,3
            from,to~ann,"[{'id': 5}]"~bo,[]                                 | no plain list
            case_id,age,infector                                            | no edges
            from,to~ann,~bo,                                                | every row lacks an end
            ,a,b,c~,-,-,-~a,0,1,0~b,0,0,1~c,0,0,0                           | matrix
            from,to~ann,bo~~to,from~cy,di                                   | a second table
            Case no.,Age,Ward~1,68,a~2,63,a~3,76,b~4,46,b~5,50,a            | table of nodes
            from,to~ann,bo~cy                                               | a node id is missing
            """)
    void whatCouldMeanTwoThingsIsRefused(String text, String advice) {
        assertThatThrownBy(() -> read(text, CERTAIN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            digraph { a -> NA }                                             | 'NA' was read as a node
            from,to~ann,bo~ann,Total                                        | 'Total' was read as a node
            from,to~a,x~a,y~b,x~b,z~c,y~c,z                                 | no node is at the start of one edge and the end of another
            1 2~1 3~1 4~1 5~2 3~2 4~2 5~3 4~3 5~4 5                         | every pair of nodes
            digraph { a -> b; c -> "a;b" }                                  | looks like a list
            from;to~999;1.000                                               | a formatted number
            from,to~SEPT1,2-Sep                                             | is a date
            from,to~1.23457E+18,7                                           | rounded
            from,to,weight~a,b,0.0002~b,c,0.0007                            | under 0.01
            """)
    void aResultThatLooksWrongIsQuestioned(String text, String doubt) {
        assertThat(read(text, ReadOptions.DEFAULT).warnings()).anyMatch(warning -> warning.contains(doubt));
    }

    @Test
    void theOptionThatIsOfferedKeepsTheZeros() {
        String text = "from,to,count~a,b,2~b,c,0";
        assertThat(read(text, CERTAIN).choices())
                .contains(new ReadingChoice(
                        "Set aside", "1 row with 0 in column 'count', which is no tie", "--columns from,to"));
        assertThat(arcsOf(read(text, CERTAIN.withColumns(List.of("from", "to")))))
                .isEqualTo("a>b b>c");
    }

    @Test
    void aTableIsChosenByTheUserItsNameOrItsHeader() throws IOException {
        byte[] zip = Packing.zip(Map.of("x/calls.csv", "from,to\na,b", "x/wards.csv", "ward,beds\nn,3"));
        assertThat(arcsOf(read(zip, CERTAIN))).isEqualTo("a>b");
        byte[] book = Packing.zip(Packing.workbook("from,to\na,b", "from,to\nc,d"));
        assertThatThrownBy(() -> read(book, CERTAIN)).hasMessageContainingAll("'Sheet1', 'Sheet2'", "--table");
        assertThat(arcsOf(read(book, CERTAIN.withTable("sheet2")))).isEqualTo("c>d");
        assertThatThrownBy(() -> read(book, CERTAIN.withTable("Rota"))).hasMessageContaining("--table names 'Rota'");
        assertThatThrownBy(() -> read("1 2", CERTAIN.withTable("Rota"))).hasMessageContaining("this is neither");
    }

    @Test
    void aTableOfOtherNodesIsSetAside() throws IOException {
        LoadedGraph loaded = read(Packing.zip(Map.of("edges.csv", "from,to\na,b", "nodes.csv", "id\nx\ny")), CERTAIN);
        assertThat(loaded.graph().nodeCount()).isEqualTo(2);
        assertThat(loaded.warnings()).anyMatch(warning -> warning.contains("set aside 'nodes.csv'"));
    }

    @Test
    void aStrictWorkbookIsReadWithItsDates() throws IOException {
        Map<String, String> parts = Packing.workbook("from,to,seen\na,b,2024-03-01");
        parts.replaceAll((name, xml) -> xml.replace(
                        "schemas.openxmlformats.org/officeDocument/2006/", "purl.oclc.org/ooxml/officeDocument/")
                .replace("r='C2'", "r='C2' t=\"d\""));
        assertThat(read(Packing.zip(parts), CERTAIN).warnings())
                .singleElement()
                .asString()
                .contains("--times seen");
    }

    /** With a search of all earlier arrays for each cell, these rows take minutes. */
    @Test
    @Timeout(60)
    void manyArrayFormulasGiveTheirSavedValues() throws IOException {
        int rows = 60_000;
        Map<String, String> parts = Packing.workbook("from,to");
        String cells = IntStream.rangeClosed(2, rows + 1)
                .mapToObj(row -> "<row r='#'><c r='A#'><v>#</v></c><c r='B#'><f t='array' ref='B#'>A#*2</f><v>"
                                .replace("#", "" + row)
                        + 2 * row + "</v></c></row>")
                .collect(Collectors.joining());
        parts.put("xl/sheet1.xml", parts.get("xl/sheet1.xml").replace("</sheetData>", cells + "</sheetData>"));
        Graph graph = read(Packing.zip(parts), CERTAIN).graph();
        assertThat(graph.arcCount()).isEqualTo(rows);
        assertThat(graph.arc(graph.labels().find("60001"), graph.labels().find("120002")))
                .isNotNegative();
    }

    private static String arcsOf(LoadedGraph loaded) {
        return String.join(" ", SampleFiles.arcsOf(loaded.graph())).replaceAll(" 1\\.0( |$)", "$1");
    }

    private static LoadedGraph read(String text, ReadOptions options) {
        return read(text.replace('~', '\n').getBytes(StandardCharsets.UTF_8), options);
    }

    private static LoadedGraph read(byte[] file, ReadOptions options) {
        return GraphReader.read(new ByteArrayInputStream(file), "sample", options);
    }
}
