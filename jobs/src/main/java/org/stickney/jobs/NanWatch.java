package org.stickney.jobs;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.stickney.api.Provider;
import org.stickney.api.optimizer.Optimizer;
import org.stickney.api.search.Transfer;
import org.stickney.api.search.Transfers;
import org.stickney.jobs.Lease.Held;

/**
 * Remembers the first provider that made NaN out of numbers, so that a solve which then fails can name it. The solve
 * is not stopped, since a wild trial point may fairly give NaN.
 */
final class NanWatch {
    private final AtomicReference<@Nullable String> first = new AtomicReference<>();

    Optional<String> first() {
        return Optional.ofNullable(first.get());
    }

    /**
     * The provider, with its calls watched, and those of the tracks, thrusters, forces, flows and transfers that it
     * makes. That slows every call, so Stickney's own bundles, which their tests cover, are spared it.
     */
    <T extends Provider> T around(Class<T> service, T provider, Held held) {
        boolean shipped = String.valueOf(held.bundle().getSymbolicName()).startsWith("org.stickney.");
        return shipped || service == Optimizer.class
                ? provider
                : service.cast(watch(service, provider, held.fullName()));
    }

    private Object watch(Class<?> type, Object target, String name) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Watcher(target, name));
    }

    private @Nullable Object call(Object target, Method method, Object @Nullable [] args, String name)
            throws Throwable {
        boolean clean = first.get() == null && !Numbers.any(args, value -> !Double.isFinite(value));
        Object result;
        try {
            result = method.invoke(
                    target,
                    target instanceof Transfers && args != null
                            ? Arrays.stream(args).map(NanWatch::unwatched).toArray()
                            : args);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
        if (clean && (Numbers.any(result, Double::isNaN) || Numbers.any(args, Double::isNaN))) {
            first.compareAndSet(
                    null,
                    name + " returned NaN from " + method.getDeclaringClass().getSimpleName() + "." + method.getName());
        }
        if (result instanceof Optional<?> maybe
                && method.getGenericReturnType() instanceof ParameterizedType optional
                && optional.getActualTypeArguments()[0] instanceof Class<?> content) {
            return maybe.map(made -> follow(content, made, name));
        }
        return result == null ? null : follow(method.getReturnType(), result, name);
    }

    private Object follow(Class<?> type, Object made, String name) {
        if (made instanceof Transfer transfer) {
            return withFamily(transfer, (Transfer.Family) watch(Transfer.Family.class, transfer.family(), name));
        }
        if (made instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Transfer) {
            return list.stream().map(one -> follow(Transfer.class, one, name)).toList();
        }
        return type.isInterface() && !type.isSealed() && type.getName().startsWith("org.stickney.api.")
                ? watch(type, made, name)
                : made;
    }

    /** A leg model that is handed one of its transfers again must find its own family there. */
    private static @Nullable Object unwatched(@Nullable Object argument) {
        return argument instanceof Transfer transfer
                        && Proxy.isProxyClass(transfer.family().getClass())
                        && Proxy.getInvocationHandler(transfer.family()) instanceof Watcher watcher
                ? withFamily(transfer, (Transfer.Family) watcher.target)
                : argument;
    }

    private static Transfer withFamily(Transfer transfer, Transfer.Family family) {
        return new Transfer(
                family,
                transfer.variables(),
                transfer.arcs(),
                transfer.end(),
                transfer.arrival(),
                transfer.revolutions(),
                transfer.thrust());
    }

    private final class Watcher implements InvocationHandler {
        private final Object target;
        private final String name;

        Watcher(Object target, String name) {
            this.target = target;
            this.name = name;
        }

        @Override
        public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] args) throws Throwable {
            return call(target, method, args, name);
        }
    }
}
