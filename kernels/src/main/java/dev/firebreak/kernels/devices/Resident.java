package dev.firebreak.kernels.devices;

import dev.firebreak.kernels.lt.CycleCheck;
import dev.firebreak.kernels.lt.HittingWalks;
import java.util.List;

/** Some tables in a device's memory, and the kernel's arguments that never change. */
record Resident(Session session, List<Session.Buffer> buffers, long[] numbers) {

    static Resident upload(Session session, WalkTables tables, HittingWalks walks, CycleCheck check, int maxSteps) {
        List<Session.Buffer> buffers = List.of(
                session.upload(tables.offsets()),
                session.upload(tables.tails()),
                session.upload(tables.originals()),
                session.upload(tables.firstArcs()),
                session.upload(tables.infectionLimits()),
                session.upload(tables.starts()),
                session.upload(tables.aliasCells()));
        return new Resident(session, buffers, new long[] {
            walks.worlds().key(),
            tables.starts().length,
            walks.graph().nodeCount(),
            tables.originals().length > 0 ? 1 : 0,
            tables.aliasCells().length > 0 ? 1 : 0,
            code(check),
            maxSteps
        });
    }

    private static int code(CycleCheck check) {
        return switch (check) {
            case FLOYD -> 0;
            case BRENT -> 1;
            case BRENT_WINDOW -> 2;
        };
    }
}
