package org.stickney.optimizer.orekit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.orekit.bodies.LazyLoadedCelestialBodies;
import org.orekit.data.DataContext;
import org.orekit.data.DataProvidersManager;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.gravity.potential.LazyLoadedGravityFields;
import org.orekit.frames.LazyLoadedFrames;
import org.orekit.time.LazyLoadedTimeScales;

/** Stands in for the application's default data context, and fails a test that uses or replaces it. */
final class Tripwire extends LazyLoadedDataContext implements BeforeEachCallback, AfterEachCallback {
    private final LazyLoadedDataContext original = DataContext.getDefault();
    private final List<Throwable> uses = new CopyOnWriteArrayList<>();

    @Override
    public void beforeEach(ExtensionContext context) {
        DataContext.setDefault(this);
    }

    @Override
    public void afterEach(ExtensionContext context) {
        DataContext left = DataContext.getDefault();
        DataContext.setDefault(original);
        assertThat(left).isSameAs(this);
        if (!uses.isEmpty()) {
            throw new AssertionError("the default data context was used", uses.get(0));
        }
    }

    /** Orekit's own constants, such as the J2000 epoch, are read from it when their classes load. */
    private <T> T use(T part) {
        Throwable here = new Throwable();
        if (Stream.of(here.getStackTrace())
                .noneMatch(frame -> frame.getMethodName().equals("<clinit>")
                        && frame.getClassName().startsWith("org.orekit."))) {
            uses.add(here);
        }
        return part;
    }

    @Override
    public DataProvidersManager getDataProvidersManager() {
        return use(original.getDataProvidersManager());
    }

    @Override
    public LazyLoadedTimeScales getTimeScales() {
        return use(original.getTimeScales());
    }

    @Override
    public LazyLoadedFrames getFrames() {
        return use(original.getFrames());
    }

    @Override
    public LazyLoadedCelestialBodies getCelestialBodies() {
        return use(original.getCelestialBodies());
    }

    @Override
    public LazyLoadedGravityFields getGravityFields() {
        return use(original.getGravityFields());
    }
}
