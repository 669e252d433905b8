package org.stickney.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.stickney.api.page.Block;
import org.stickney.api.solution.SearchCoverage;
import org.stickney.api.time.Dates;
import org.stickney.common.Table;

/** What the global search covered, and what it left out. */
final class SearchText {
    private static final String LIMIT = "Search limit: ";

    private SearchText() {}

    /** One line for each. */
    static String limits(SearchCoverage search) {
        return search.limits().stream().map(limit -> LIMIT + limit + "\n").collect(Collectors.joining());
    }

    static List<Block> blocks(SearchCoverage search) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Facts(List.of(new Block.Fact("Effort", Integer.toString(search.effort())))));
        if (!search.legs().isEmpty()) {
            blocks.add(legs(search).block("Transfers sampled"));
        }
        search.limits().forEach(limit -> blocks.add(new Block.Text(LIMIT + limit)));
        return blocks;
    }

    private static Table legs(SearchCoverage search) {
        Table table = new Table()
                .left("steps")
                .left("earliest start UTC")
                .left("latest start UTC")
                .right("least days")
                .right("most days")
                .right("most revolutions")
                .left("leg models")
                .right("transfers");
        for (SearchCoverage.Leg leg : search.legs()) {
            table.row(
                    leg.fromStep() + " to " + leg.toStep(),
                    utc(leg.earliestDeparture()),
                    utc(leg.latestDeparture()),
                    Table.fixed(leg.durations().min() / Constants.JULIAN_DAY, 3),
                    Table.fixed(leg.durations().max() / Constants.JULIAN_DAY, 3),
                    Integer.toString(leg.maxRevolutions()),
                    String.join(", ", leg.models()),
                    Long.toString(leg.transfers()));
        }
        return table;
    }

    private static String utc(AbsoluteDate date) {
        return date.toStringWithoutUtcOffset(Dates.utc(), 0).replace('T', ' ');
    }
}
