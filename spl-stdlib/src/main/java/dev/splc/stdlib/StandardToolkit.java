package dev.splc.stdlib;

import dev.splc.codegen.spi.PrimitiveOperator;
import dev.splc.codegen.spi.Toolkit;
import dev.splc.frontend.source.SourceFile;
import dev.splc.stdlib.adapter.directoryscan.DirectoryScan;
import dev.splc.stdlib.adapter.filesink.FileSink;
import dev.splc.stdlib.adapter.filesource.FileSource;
import dev.splc.stdlib.adapter.jobs.Export;
import dev.splc.stdlib.adapter.jobs.Import;
import dev.splc.stdlib.adapter.metricssink.MetricsSink;
import dev.splc.stdlib.adapter.tcpsink.TcpSink;
import dev.splc.stdlib.adapter.tcpsource.TcpSource;
import dev.splc.stdlib.adapter.udpsink.UdpSink;
import dev.splc.stdlib.adapter.udpsource.UdpSource;
import dev.splc.stdlib.expect.Expect;
import dev.splc.stdlib.function.collection.CollectionFunctions;
import dev.splc.stdlib.function.collection.ListEditFunctions;
import dev.splc.stdlib.function.collection.ListSearchFunctions;
import dev.splc.stdlib.function.collection.ListSelectionFunctions;
import dev.splc.stdlib.function.collection.MapFunctions;
import dev.splc.stdlib.function.collection.SequenceFunctions;
import dev.splc.stdlib.function.collection.SetFunctions;
import dev.splc.stdlib.function.collection.SortFunctions;
import dev.splc.stdlib.function.dialect2009.Dialect2009Functions;
import dev.splc.stdlib.function.eventtime.EventTimeFunctions;
import dev.splc.stdlib.function.file.ErrorFunctions;
import dev.splc.stdlib.function.file.FileSystemFunctions;
import dev.splc.stdlib.function.file.HandleFunctions;
import dev.splc.stdlib.function.file.ReadFunctions;
import dev.splc.stdlib.function.file.WriteFunctions;
import dev.splc.stdlib.function.math.ComplexFunctions;
import dev.splc.stdlib.function.math.MagnitudeFunctions;
import dev.splc.stdlib.function.math.PowerFunctions;
import dev.splc.stdlib.function.math.RandomFunctions;
import dev.splc.stdlib.function.math.RankFunctions;
import dev.splc.stdlib.function.math.RoundingFunctions;
import dev.splc.stdlib.function.math.StatisticsFunctions;
import dev.splc.stdlib.function.math.TrigonometricFunctions;
import dev.splc.stdlib.function.state.MutexFunctions;
import dev.splc.stdlib.function.string.EncodingFunctions;
import dev.splc.stdlib.function.string.PerlRegexFunctions;
import dev.splc.stdlib.function.string.PosixRegexFunctions;
import dev.splc.stdlib.function.string.StringFunctions;
import dev.splc.stdlib.function.string.StringSearchFunctions;
import dev.splc.stdlib.function.string.TokenFunctions;
import dev.splc.stdlib.function.time.CalendarFunctions;
import dev.splc.stdlib.function.time.DateFieldFunctions;
import dev.splc.stdlib.function.time.TimeTextFunctions;
import dev.splc.stdlib.function.time.TimestampFunctions;
import dev.splc.stdlib.function.utility.ChannelFunctions;
import dev.splc.stdlib.function.utility.ConnectionFunctions;
import dev.splc.stdlib.function.utility.ControlFunctions;
import dev.splc.stdlib.function.utility.ExchangeFunctions;
import dev.splc.stdlib.function.utility.JobFunctions;
import dev.splc.stdlib.function.utility.LogFunctions;
import dev.splc.stdlib.function.utility.MetricFunctions;
import dev.splc.stdlib.function.utility.NumberTextFunctions;
import dev.splc.stdlib.function.utility.PredicateFunctions;
import dev.splc.stdlib.function.utility.PrintFunctions;
import dev.splc.stdlib.function.utility.RangeFunctions;
import dev.splc.stdlib.function.utility.RegionFunctions;
import dev.splc.stdlib.function.utility.ResourceFunctions;
import dev.splc.stdlib.function.utility.SystemFunctions;
import dev.splc.stdlib.function.utility.ValueFunctions;
import dev.splc.stdlib.function.xml.XQueryFunctions;
import dev.splc.stdlib.function.xml.XmlFunctions;
import dev.splc.stdlib.recovery.JobControlPlane;
import dev.splc.stdlib.recovery.ReplayableStart;
import dev.splc.stdlib.reflective.ReflectiveOperator;
import dev.splc.stdlib.relational.aggregate.Aggregate;
import dev.splc.stdlib.relational.filter.Filter;
import dev.splc.stdlib.relational.functor.Functor;
import dev.splc.stdlib.relational.join.Join;
import dev.splc.stdlib.relational.punctor.Punctor;
import dev.splc.stdlib.relational.sort.Sort;
import dev.splc.stdlib.utility.barrier.Barrier;
import dev.splc.stdlib.utility.beacon.Beacon;
import dev.splc.stdlib.utility.charactertransform.CharacterTransform;
import dev.splc.stdlib.utility.compress.Compress;
import dev.splc.stdlib.utility.custom.Custom;
import dev.splc.stdlib.utility.decompress.Decompress;
import dev.splc.stdlib.utility.deduplicate.DeDuplicate;
import dev.splc.stdlib.utility.delay.Delay;
import dev.splc.stdlib.utility.dynamicfilter.DynamicFilter;
import dev.splc.stdlib.utility.format.Format;
import dev.splc.stdlib.utility.gate.Gate;
import dev.splc.stdlib.utility.pair.Pair;
import dev.splc.stdlib.utility.parse.Parse;
import dev.splc.stdlib.utility.perfsink.PerfSink;
import dev.splc.stdlib.utility.split.Split;
import dev.splc.stdlib.utility.switching.Switch;
import dev.splc.stdlib.utility.threadedsplit.ThreadedSplit;
import dev.splc.stdlib.utility.throttle.Throttle;
import dev.splc.stdlib.utility.union.Union;
import dev.splc.stdlib.xml.xmlparse.XmlParse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Registers the standard operators, functions and types. */
public final class StandardToolkit implements Toolkit {
    @Override
    public List<PrimitiveOperator> operators() {
        List<PrimitiveOperator> operators = new ArrayList<>();
        // spl.adapter
        operators.add(new DirectoryScan());
        operators.add(new Export());
        operators.add(new FileSink());
        operators.add(new FileSource());
        operators.add(new Import());
        operators.add(new MetricsSink());
        operators.add(new TcpSink());
        operators.add(new TcpSource());
        operators.add(new UdpSink());
        operators.add(new UdpSource());

        // spl.control
        operators.add(new JobControlPlane());

        // spl.relational
        operators.add(new Aggregate());
        operators.add(new Filter());
        operators.add(new Functor());
        operators.add(new Join());
        operators.add(new Punctor());
        operators.add(new Sort());

        // spl.test
        operators.add(new Expect());
        // spl.utility
        operators.add(new Barrier());
        operators.add(new Beacon());
        operators.add(new CharacterTransform());
        operators.add(new Compress());
        operators.add(new Custom());
        operators.add(new Decompress());
        operators.add(new DeDuplicate());
        operators.add(new Delay());
        operators.add(new DynamicFilter());
        operators.add(new Format());
        operators.add(new Gate());
        operators.add(new Pair());
        operators.add(new Parse());
        operators.add(new PerfSink());
        operators.add(new ReplayableStart());
        operators.add(new Split());
        operators.add(new Switch());
        operators.add(new ThreadedSplit());
        operators.add(new Throttle());
        operators.add(new Union());

        // spl.XML
        operators.add(new XmlParse());

        return operators;
    }

    @Override
    public List<Class<?>> functionClasses() {
        List<Class<?>> classes = new ArrayList<>();
        // spl.collection
        classes.add(CollectionFunctions.class);
        classes.add(ListEditFunctions.class);
        classes.add(ListSearchFunctions.class);
        classes.add(ListSelectionFunctions.class);
        classes.add(MapFunctions.class);
        classes.add(SortFunctions.class);
        classes.add(SequenceFunctions.class);
        classes.add(SetFunctions.class);

        // spl.eventtime
        classes.add(EventTimeFunctions.class);

        // spl.state
        classes.add(MutexFunctions.class);
        // spl.string
        classes.add(EncodingFunctions.class);
        classes.add(PerlRegexFunctions.class);
        classes.add(PosixRegexFunctions.class);
        classes.add(StringFunctions.class);
        classes.add(StringSearchFunctions.class);
        classes.add(TokenFunctions.class);

        classes.add(ComplexFunctions.class);
        classes.add(MagnitudeFunctions.class);
        classes.add(RankFunctions.class);
        classes.add(PowerFunctions.class);
        classes.add(RandomFunctions.class);
        classes.add(RoundingFunctions.class);
        classes.add(StatisticsFunctions.class);
        classes.add(TrigonometricFunctions.class);
        classes.add(CalendarFunctions.class);
        classes.add(DateFieldFunctions.class);
        classes.add(TimeTextFunctions.class);
        classes.add(TimestampFunctions.class);
        classes.add(ErrorFunctions.class);
        classes.add(FileSystemFunctions.class);
        classes.add(HandleFunctions.class);
        classes.add(ReadFunctions.class);
        classes.add(WriteFunctions.class);
        classes.add(XQueryFunctions.class);
        classes.add(XmlFunctions.class);
        classes.add(ChannelFunctions.class);
        classes.add(ConnectionFunctions.class);
        classes.add(ControlFunctions.class);
        classes.add(ExchangeFunctions.class);
        classes.add(JobFunctions.class);
        classes.add(LogFunctions.class);
        classes.add(MetricFunctions.class);
        classes.add(NumberTextFunctions.class);
        classes.add(PredicateFunctions.class);
        classes.add(PrintFunctions.class);
        classes.add(RangeFunctions.class);
        classes.add(RegionFunctions.class);
        classes.add(ResourceFunctions.class);
        classes.add(SystemFunctions.class);
        classes.add(ValueFunctions.class);
        classes.add(Dialect2009Functions.class);
        return classes;
    }

    @Override
    public Optional<PrimitiveOperator> adapt(Class<?> type, String namespace) {
        return Optional.of(new ReflectiveOperator(type, namespace));
    }

    @Override
    public List<SourceFile> sources() {
        return List.of(
                Toolkit.source(StandardToolkit.class, "spl", "Sys.spl"),
                Toolkit.source(StandardToolkit.class, "spl", "Topics.spl"));
    }

    @Override
    public Map<String, String> omitted() {
        Map<String, String> reasons = new HashMap<>();
        reasons.put(
                "spl.utility::JavaOp",
                "`JavaOp` is not supported: it hosts classes written to IBM's Java Operator API, which splc does not have");
        for (String name : List.of("V1TCPSource", "V1TCPSink")) {
            reasons.put(
                    "spl.compat::" + name,
                    "`" + name + "` is not supported: it speaks the wire format of Streams 1.2; use `"
                            + name.substring("V1".length()) + "` at both ends");
        }
        for (String name : List.of("Demux", "KeyedAggregate", "KeyedDelay", "KeyedJoin", "Normalize", "PunctMerger")) {
            reasons.put(
                    "spl.compat.sample::" + name,
                    "`" + name
                            + "` is not supported: it is one of IBM's samples for programs ported from Streams 1.2; write it as a `Custom`");
        }
        return reasons;
    }
}
