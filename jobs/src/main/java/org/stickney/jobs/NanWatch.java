package org.stickney.jobs;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.stickney.api.Provider;
import org.stickney.api.optimizer.Optimizer;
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
     * The provider, with its calls watched, and those of the tracks, thrusters, forces and flows that it makes. That
     * slows every call, so Stickney's own bundles, which their tests cover, are spared it.
     */
    <T extends Provider> T around(Class<T> service, T provider, Held held) {
        boolean shipped = String.valueOf(held.bundle().getSymbolicName()).startsWith("org.stickney.");
        return shipped || service == Optimizer.class
                ? provider
                : service.cast(watch(service, provider, held.fullName()));
    }

    private Object watch(Class<?> type, Object target, String name) {
        return Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, args) -> call(target, method, args, name));
    }

    private @Nullable Object call(Object target, Method method, Object @Nullable [] args, String name)
            throws Throwable {
        boolean clean = first.get() == null && !Numbers.any(args, value -> !Double.isFinite(value));
        Object result;
        try {
            result = method.invoke(target, args);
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
        return type.isInterface() && !type.isSealed() && type.getName().startsWith("org.stickney.api.")
                ? watch(type, made, name)
                : made;
    }
}
