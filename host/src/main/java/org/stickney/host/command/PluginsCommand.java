package org.stickney.host.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import org.stickney.common.Providers;
import org.stickney.common.Roles;
import org.stickney.common.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "plugins",
        description = "List the providers of each service, the preferred one first.",
        footerHeading = "%nExamples:%n",
        footer = {"  stickney plugins", "  stickney plugins --plugins my-bundles --json"})
final class PluginsCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    CommonOptions common = new CommonOptions();

    PluginsCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws IOException {
        common.installInto(context.plugins());
        List<Row> rows = new ArrayList<>();
        for (Roles.Role role : Roles.ALL) {
            String chosen = context.plugins().configured(role.name()).orElse("");
            List<Providers.Installed<?>> installed =
                    new ArrayList<>(context.plugins().installed(role.service()));
            installed.sort(Comparator.comparing(one -> !one.provider().id().equals(chosen)));
            for (Providers.Installed<?> one : installed) {
                rows.add(new Row(
                        role.name(), one.provider().id(), one.provider().version(), one.ranking(), one.bundle()));
            }
        }
        if (common.json) {
            context.printJson(json -> {
                json.writeArrayFieldStart("providers");
                for (Row row : rows) {
                    json.writeStartObject();
                    json.writeStringField("service", row.service());
                    json.writeStringField("id", row.id());
                    json.writeStringField("version", row.version());
                    json.writeNumberField("ranking", row.ranking());
                    json.writeStringField("bundle", row.bundle());
                    json.writeEndObject();
                }
                json.writeEndArray();
            });
        } else {
            Table table = new Table()
                    .left("service")
                    .left("id")
                    .left("version")
                    .right("ranking")
                    .left("bundle");
            for (Row row : rows) {
                table.row(row.service(), row.id(), row.version(), Integer.toString(row.ranking()), row.bundle());
            }
            context.out().print(table);
        }
        return Exit.DONE;
    }

    private record Row(String service, String id, String version, int ranking, String bundle) {}
}
