package dev.firebreak.experiments.datasets;

import dev.firebreak.kernels.BadInputException;
import dev.firebreak.kernels.graph.io.GraphReader;
import dev.firebreak.kernels.graph.io.LoadedGraph;
import dev.firebreak.kernels.graph.io.ReadOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of the five papers, and after them some of the kinds that users bring. A {@link DatasetStore} finds and
 * loads them.
 */
public enum Dataset {
    EMAIL_EU_CORE(
            "email-Eu-core",
            "email-Eu-core.txt.gz",
            Direction.DIRECTED,
            1_005,
            25_571,
            "23e0ca0bce21a053025e78f7e9691ac9210ae806a0689bd5edff3c3bac572d4c",
            Origin.snap(
                    "email-Eu-core.txt.gz",
                    "Yin, Benson, Leskovec, Gleich, Local Higher-order Graph Clustering, KDD 2017")),
    FACEBOOK(
            "Facebook",
            "facebook_combined.txt.gz",
            Direction.UNDIRECTED,
            4_039,
            88_234,
            "f41c026ed8af3cc3359f1ca5573d0605fb09ae0eefa34544b820fd8c6e2ef296",
            Origin.snap(
                    "facebook_combined.txt.gz",
                    "McAuley, Leskovec, Learning to Discover Social Circles in Ego Networks, NIPS 2012")),
    WIKI_VOTE(
            "wiki-Vote",
            "wiki-Vote.txt.gz",
            Direction.DIRECTED,
            7_115,
            103_689,
            "d2afbedf262126f820c6b3dd9f39a6d68e6f5ea839c0508297032ca77578b28a",
            Origin.snap(
                    "wiki-Vote.txt.gz",
                    "Leskovec, Huttenlocher, Kleinberg, Signed Networks in Social Media, CHI 2010")),
    EMAIL_EUALL(
            "email-EuAll",
            "email-EuAll.txt.gz",
            Direction.DIRECTED,
            265_214,
            420_045,
            "c5c571fd3e96645682f16d47d6d80742fa4f2cf324f89425d5c0c3cc343ec6fb",
            Origin.snap(
                    "email-EuAll.txt.gz",
                    "Leskovec, Kleinberg, Faloutsos, Graph Evolution: Densification and Shrinking Diameters, TKDD 2007")),
    DBLP(
            "DBLP",
            "com-dblp.ungraph.txt.gz",
            Direction.UNDIRECTED,
            317_080,
            1_049_866,
            "ad025cd5933e163e3007e214b3554e0a99d735a3133d0a4e34fd001621219231",
            Origin.snap(
                    "bigdata/communities/com-dblp.ungraph.txt.gz",
                    "Yang, Leskovec, Defining and Evaluating Network Communities based on Ground-truth, ICDM 2012")),
    EPINIONS(
            "Epinions",
            "soc-Epinions1.txt.gz",
            Direction.DIRECTED,
            75_879,
            508_837,
            null,
            Origin.snap(
                    "soc-Epinions1.txt.gz",
                    "Richardson, Agrawal, Domingos, Trust Management for the Semantic Web, ISWC 2003")),
    CA_HEPPH(
            "ca-HepPh",
            "ca-HepPh.txt.gz",
            Direction.BOTH_LISTED,
            12_008,
            118_521,
            "bfb289b97d5b8025da0f9c39d9f9404c10ea9f190d877bad42128749e74237c4",
            Origin.snap(
                    "ca-HepPh.txt.gz",
                    "Leskovec, Kleinberg, Faloutsos, Graph Evolution: Densification and Shrinking Diameters, TKDD 2007")),
    NETSCIENCE(
            "ca-netscience",
            "ca-netscience.mtx.gz",
            Direction.UNDIRECTED,
            379,
            914,
            "8a8931655b6b842995b966e9f3930cc33baf9a9b4bc119e6608acd012f3d03cc",
            Origin.zipped(
                    "Network Repository",
                    "https://nrvis.com/download/data/ca/ca-netscience.zip",
                    "ca-netscience.mtx",
                    "Rossi, Ahmed, The Network Data Repository with Interactive Graph Analytics and Visualization, AAAI 2015; Newman, Phys. Rev. E 74, 036104, 2006")),
    SOC_WIKI_VOTE(
            "soc-wiki-Vote",
            "soc-wiki-Vote.mtx.gz",
            Direction.UNDIRECTED,
            889,
            2_914,
            "ecea2f8796c066892280e97ce99cedd367ee09cb4e497b272118398cfca2a78b",
            Origin.zipped(
                    "Network Repository",
                    "https://nrvis.com/download/data/soc/soc-wiki-Vote.zip",
                    "soc-wiki-Vote.mtx",
                    "Rossi, Ahmed, The Network Data Repository with Interactive Graph Analytics and Visualization, AAAI 2015")),
    NETHEPT(
            "NetHEPT",
            "NetHEPT-hep.txt.gz",
            Direction.UNDIRECTED,
            15_233,
            31_398,
            "3d354accc3ba555e37f29e4f4f773c0bae7cda388cf7756fdf4d1b5f6b73230e",
            Origin.zipped(
                    "Wei Chen, Microsoft Research",
                    "https://www.microsoft.com/en-us/research/wp-content/uploads/2016/02/weic-graphdata.zip",
                    "hep.txt",
                    "Chen, Wang, Yang, Efficient Influence Maximization in Social Networks, KDD 2009")),
    DM(
            "DM",
            "DM-real.txt.gz",
            Direction.DIRECTED,
            679,
            3_374,
            "bf7144bcb4c40d49e1eac21ff1010cca8021e74e3e2eee0c2ecbe3c2f85b5ae9",
            Origin.unlisted(
                    "ArnetMiner, through Wei Chen and co-authors",
                    "Tang, Sun, Wang, Yang, Social Influence Analysis in Large-scale Networks, KDD 2009; Wang, Chen, Wang, DMKD 25(3) 2012")),
    TWITTER(
            "ego-Twitter",
            "twitter_combined.txt.gz",
            Direction.DIRECTED,
            81_306,
            1_768_149,
            null,
            Origin.snap(
                    "twitter_combined.txt.gz",
                    "McAuley, Leskovec, Learning to Discover Social Circles in Ego Networks, NIPS 2012")),
    STANFORD(
            "web-Stanford",
            "web-Stanford.txt.gz",
            Direction.DIRECTED,
            281_903,
            2_312_497,
            null,
            Origin.snap(
                    "web-Stanford.txt.gz",
                    "Leskovec, Lang, Dasgupta, Mahoney, Community Structure in Large Networks, Internet Mathematics 6(1), 2009")),
    YOUTUBE(
            "Youtube",
            "com-youtube.ungraph.txt.gz",
            Direction.UNDIRECTED,
            1_134_890,
            2_987_624,
            null,
            Origin.snap(
                    "bigdata/communities/com-youtube.ungraph.txt.gz",
                    "Yang, Leskovec, Defining and Evaluating Network Communities based on Ground-truth, ICDM 2012")),
    POKEC(
            "Pokec",
            "soc-pokec-relationships.txt.gz",
            Direction.DIRECTED,
            1_632_803,
            30_622_564,
            null,
            Origin.snap(
                    "soc-pokec-relationships.txt.gz",
                    "Takac, Zabovsky, Data Analysis in Public Social Networks, 2012")),
    SKITTER(
            "Skitter",
            "as-skitter.txt.gz",
            Direction.UNDIRECTED,
            1_696_415,
            11_095_298,
            null,
            Origin.snap("as-skitter.txt.gz", "Leskovec, Kleinberg, Faloutsos, Graphs over Time, KDD 2005")),
    LIVEJOURNAL(
            "LiveJournal",
            "com-lj.ungraph.txt.gz",
            Direction.UNDIRECTED,
            3_997_962,
            34_681_189,
            null,
            Origin.snap(
                    "bigdata/communities/com-lj.ungraph.txt.gz",
                    "Yang, Leskovec, Defining and Evaluating Network Communities based on Ground-truth, ICDM 2012")),
    POWER2500(
            "Power2500",
            "power2500.txt.gz",
            Direction.UNDIRECTED,
            2_500,
            26_000,
            null,
            Origin.unlisted("the authors of RBR", "a synthetic power-law graph, generated with DIGG")),
    FLIXSTER(
            "Flixster",
            "flixster.txt.gz",
            Direction.DIRECTED,
            29_357,
            212_614,
            null,
            Origin.unlisted(
                    "Barbieri, Bonchi and Manco",
                    "Barbieri, Bonchi, Manco, Topic-aware Social Influence Propagation Models, ICDM 2012")),
    DBLP_655K(
            "DBLP (655K nodes)",
            "dblp-655k.txt.gz",
            Direction.UNDIRECTED,
            654_628,
            1_990_159,
            null,
            Origin.unlisted(
                    "ArnetMiner",
                    "Tang, Sun, Wang, Yang, Social Influence Analysis in Large-scale Networks, KDD 2009")),
    TWITTER_2010(
            "Twitter (2010)",
            "twitter-2010.txt.gz",
            Direction.DIRECTED,
            41_652_230,
            1_468_364_884,
            null,
            Origin.snap(
                    "twitter-2010.txt.gz",
                    "Kwak, Lee, Park, Moon, What is Twitter, a Social Network or a News Media?, WWW 2010")),
    SLASHDOT(
            "Slashdot",
            "soc-Slashdot0902.txt.gz",
            Direction.DIRECTED,
            82_168,
            948_464,
            "f503f1fea1caa322c10cd2c02bffbd8cac97834375c7cec30cdc8bf3bf2bb756",
            Origin.snap(
                    "soc-Slashdot0902.txt.gz",
                    "Leskovec, Lang, Dasgupta, Mahoney, Community Structure in Large Networks, Internet Mathematics 6(1), 2009")),
    WANNACRY(
            "WannaCry",
            "monstor-wannacry-LP.txt.gz",
            Direction.DIRECTED,
            19_381,
            85_202,
            "bbb3a5240ea1d5cd7a7e7e89186d45beb63f0617a133e846df0525e70bec4242",
            Origin.monstor("WannaCry_test_LP.txt")),
    CELEBRITY(
            "Celebrity",
            "monstor-celebrity-LP.txt.gz",
            Direction.DIRECTED,
            7_336,
            27_699,
            "6dfee3b4ddadd5c94e3955ee0ec9dc2f423270e9227f2ca41f2f165493e36654",
            Origin.monstor("Celebrity_test_LP.txt")),
    HIGGS_MENTION(
            "Higgs mentions",
            "higgs-mention_network.edgelist.gz",
            Direction.AGAINST_THE_FLOW,
            116_408,
            150_818,
            "b53c26db91510b265fe5bb1c20bf667d7389bd624ad7a09903c39872acc2e56d",
            Origin.snap(
                    "higgs-mention_network.edgelist.gz",
                    "De Domenico, Lima, Mougel, Musolesi, The Anatomy of a Scientific Rumor, Scientific Reports 3, 2980, 2013")),
    WORKPLACE(
            "Workplace",
            "sociopatterns-workplace.dat.gz",
            Direction.UNDIRECTED,
            92,
            755,
            "ba0c81bd10830e688abb3711647e5dc6cecb3aa18e962039ed7ca9242603fd37",
            Origin.socioPatterns(
                    "workplace_InVS_tij.dat.zip",
                    "tij_InVS.dat",
                    Origin.PUBLIC_DOMAIN,
                    "Genois et al., Data on face-to-face contacts in an office building suggest a low-cost vaccination strategy based on community linkers, Network Science 3, 326, 2015")),
    HOSPITAL(
            "Hospital",
            "sociopatterns-hospital.dat.gz",
            Direction.UNDIRECTED,
            75,
            1_139,
            "96782997c4c66720f55d06e7dcd2ecb24fdb1b2d1c1919f832652ade4a676067",
            Origin.socioPatterns(
                    "hospital_lyon_contacts.dat.gz",
                    null,
                    Origin.NON_COMMERCIAL,
                    "Vanhems et al., Estimating Potential Infection Transmission Routes in Hospital Wards Using Wearable Proximity Sensors, PLoS ONE 8(9), e73970, 2013")),
    SFHH(
            "SFHH conference",
            "sociopatterns-sfhh.dat.gz",
            Direction.UNDIRECTED,
            403,
            9_565,
            "26a600014c6c50cd15027cbc7da1b124e511d76f6b88e5f14f15e7fb5e5ed79e",
            Origin.socioPatterns(
                    "SFHH_tij.dat.gz",
                    null,
                    Origin.PUBLIC_DOMAIN,
                    "Genois, Barrat, Can co-location be used as a proxy for face-to-face contacts?, EPJ Data Science 7, 11, 2018")),
    PRIMARY_SCHOOL(
            "Primary school",
            "sociopatterns-primaryschool.csv.gz",
            Direction.UNDIRECTED,
            242,
            8_317,
            "87aea59c5afa2b83cf330d47f237a52f4d80cb3c28547dfc4056d164e71e23e3",
            Origin.socioPatterns(
                    "primaryschool.csv.gz",
                    null,
                    Origin.NON_COMMERCIAL,
                    "Gemmetto et al., BMC Infect. Dis. 14:695, 2014; Stehle et al., PLoS ONE 6(8) e23176, 2011")),
    HT2009(
            "Hypertext 2009",
            "sociopatterns-ht2009.dat.gz",
            Direction.UNDIRECTED,
            113,
            2_196,
            "ed7fcc05f614cd47ffa230183ce2375af140fd13ca98a253d236f9ba043f695e",
            Origin.socioPatterns(
                    "ht2009_contact_list.dat.gz",
                    null,
                    Origin.NON_COMMERCIAL,
                    "Isella et al., J. Theor. Biol. 271, 166, 2011")),
    COLLEGE_MSG(
            "CollegeMsg",
            "CollegeMsg.txt.gz",
            Direction.DIRECTED,
            1_899,
            20_296,
            "e00ba2415373dee52c00616065bcceaa4750e78de60d1855c76470600f10740f",
            Origin.snap(
                    "CollegeMsg.txt.gz",
                    "Panzarasa, Opsahl, Carley, Patterns and Dynamics of Users' Behavior and Interaction: Network Analysis of an Online Community, JASIST 60(5), 2009")),
    ACTORS(
            "Actors",
            "actor-movies.dat.gz",
            Direction.UNDIRECTED,
            382_219,
            15_038_083,
            "9b70a3fd111452cdb33c222ff85ef2902410eeea8457726626cda1fd32f765cd",
            new Origin(
                    "Barabási and Albert, through Allen Downey's Think Complexity",
                    "https://github.com/AllenDowney/ThinkComplexity2/raw/HEAD/data/actor.dat.gz",
                    null,
                    "Barabási, Albert, Emergence of Scaling in Random Networks, Science 286, 509, 1999")),
    NETPHY(
            "NetPHY",
            "NetPHY-phy.txt.gz",
            Direction.UNDIRECTED,
            37_149,
            174_161,
            "b4c4d4abafe6603ee80c9884e6af6be1513579149e939d8cbe56efbfc4f59165",
            Origin.zipped(
                    "Wei Chen, Microsoft Research",
                    "https://www.microsoft.com/en-us/research/wp-content/uploads/2016/02/weic-graphdata.zip",
                    "phy.txt",
                    "Chen, Wang, Yang, Efficient Influence Maximization in Social Networks, KDD 2009"));

    /** Of a copy of ego-Twitter that was put together from its ego networks, and never compared with SNAP's file. */
    private static final String REBUILT_TWITTER = "aa8d4d2ba3476869eaa3dc8581f73d78d31bd686d6e1fe5c4be9caf38a72c869";

    private enum Direction {
        DIRECTED,
        /** Directed, with each arc listed from the one who hears to the one who is heard. */
        AGAINST_THE_FLOW,
        /** Each edge is listed once, and stands for both arcs. */
        UNDIRECTED,
        /** Undirected, with both arcs of each edge listed. */
        BOTH_LISTED
    }

    private final String title;
    private final String fileName;
    private final Direction direction;
    private final int nodes;
    private final long edges;
    private final @Nullable String sha256;

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final Origin origin;

    Dataset(
            String title,
            String fileName,
            Direction direction,
            int nodes,
            long edges,
            @Nullable String sha256,
            Origin origin) {
        this.title = title;
        this.fileName = fileName;
        this.direction = direction;
        this.nodes = nodes;
        this.edges = edges;
        this.sha256 = sha256;
        this.origin = origin;
    }

    /** The dataset with this id, title or file name, in any case. */
    public static Optional<Dataset> find(String name) {
        return Arrays.stream(values())
                .filter(dataset -> name.equalsIgnoreCase(dataset.id())
                        || name.equalsIgnoreCase(dataset.title)
                        || name.equalsIgnoreCase(dataset.fileName)
                        || name.equalsIgnoreCase(dataset.fileName.replaceFirst("\\..*", "")))
                .findFirst();
    }

    /** As {@link #find}, with an error that lists the ids. */
    public static Dataset named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("unknown dataset '" + name + "'; choose from "
                        + Arrays.stream(values()).map(Dataset::id).collect(Collectors.joining(", "))));
    }

    /** The short, stable name that commands and records use, such as {@code email-eu-core}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The name for tables and plots. */
    public String title() {
        return title;
    }

    public String fileName() {
        return fileName;
    }

    public boolean undirected() {
        return direction == Direction.UNDIRECTED || direction == Direction.BOTH_LISTED;
    }

    /** Whether its file points against the rumor's flow, so that loading turns every arc round. */
    boolean isTurnedRound() {
        return direction == Direction.AGAINST_THE_FLOW;
    }

    /** The user's options, with what this dataset's file needs besides. Columns that the user names are kept. */
    ReadOptions reading(ReadOptions asked) {
        return asked.withUndirected(asked.undirected() || direction == Direction.UNDIRECTED)
                .withReverse(asked.reverse() || isTurnedRound())
                .withColumns(asked.columns().isEmpty() ? columns() : asked.columns());
    }

    /** Reads a copy of its file. */
    LoadedGraph read(Path file, ReadOptions asked) {
        return this == ACTORS ? Casts.load(file, reading(asked)) : GraphReader.read(file, reading(asked));
    }

    /** Empty for a file of two columns, which leaves the reader nothing to guess. */
    private List<String> columns() {
        return switch (this) {
            case DM, WANNACRY, CELEBRITY, HIGGS_MENTION -> List.of("1", "2", "3");
            case WORKPLACE, HOSPITAL, SFHH, PRIMARY_SCHOOL, HT2009 -> List.of("2", "3");
            case COLLEGE_MSG -> List.of("1", "2");
            default -> List.of();
        };
    }

    /** For a contact log, its column of times and their form, as {@code --times} takes them. */
    public Optional<String> times() {
        return switch (this) {
            case WORKPLACE, HOSPITAL, SFHH, PRIMARY_SCHOOL, HT2009 -> Optional.of("1:seconds");
            case COLLEGE_MSG -> Optional.of("3:unix");
            default -> Optional.empty();
        };
    }

    /** The published count; a paper's own, perhaps rounded, for a dataset without an address. */
    public int nodes() {
        return nodes;
    }

    /** Distinct edges, self-loops among them. An undirected edge counts once. */
    public long edges() {
        return edges;
    }

    /** The number of arcs, to within the self-loops that loading drops. */
    public long arcs() {
        return undirected() ? 2 * edges : edges;
    }

    /** Whether a graph has the published counts. Publishers differ on whether they count self-loops. */
    boolean hasCountsOf(LoadedGraph loaded) {
        long kept = loaded.graph().arcCount() / (undirected() ? 2 : 1);
        return loaded.graph().nodeCount() == nodes && kept <= edges && edges <= kept + loaded.selfLoopsDropped();
    }

    /** The SHA-256 of the decompressed copy that this project was tested on. The publisher has not confirmed it. */
    public Optional<String> sha256() {
        return Optional.ofNullable(sha256);
    }

    /** What a reader must know of the copy with this checksum, if anything. */
    @API(status = API.Status.INTERNAL)
    public Optional<String> remarkOnCopy(String checksum) {
        return Optional.of("Twitter is a copy rebuilt from its ego networks, with SNAP's counts")
                .filter(remark -> this == TWITTER && checksum.equals(REBUILT_TWITTER));
    }

    public Origin origin() {
        return origin;
    }

    @Override
    public String toString() {
        return id();
    }
}
