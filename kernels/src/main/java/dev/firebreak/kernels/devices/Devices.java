package dev.firebreak.kernels.devices;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds this machine's devices. A back end's libraries are loaded when it is first asked for, and not before. */
public final class Devices {
    private static final Map<Backend, Driver> DRIVERS = new EnumMap<>(Backend.class);

    /** A class whose static initialiser has failed fails differently the second time, so the first reason is kept. */
    private static final Map<Backend, UnavailableException> ABSENT = new EnumMap<>(Backend.class);

    private Devices() {}

    /**
     * The devices of the OpenCL or CUDA back end: at least one.
     *
     * @throws UnavailableException if there are none
     */
    public static List<Device> of(Backend backend) {
        return driver(backend).devices();
    }

    /**
     * The devices that a placement uses.
     *
     * @throws UnavailableException if one of them is absent
     */
    public static List<Device> chosen(Backend backend, Placement placement) {
        List<Device> all = of(backend);
        for (int index : placement.devices()) {
            if (index < 0 || index >= all.size()) {
                throw new UnavailableException("there is no " + backend.id() + " device " + index
                        + ": this machine has " + all.size() + ", numbered from 0; see `firebreak devices`");
            }
        }
        List<Device> named = placement.devices().isEmpty()
                ? all
                : placement.devices().stream().map(all::get).toList();
        return placement.parts() > 1 ? named.subList(0, Math.min(named.size(), placement.parts())) : named;
    }

    /** Their names on one line. */
    public static String describe(List<Device> devices) {
        return devices.stream().map(Device::describe).collect(Collectors.joining(" + "));
    }

    static synchronized Driver driver(Backend backend) {
        if (!DRIVERS.containsKey(backend) && !ABSENT.containsKey(backend)) {
            try {
                DRIVERS.put(backend, load(backend));
            } catch (LinkageError unloaded) {
                ABSENT.put(backend, Absence.of(backend, unloaded));
            } catch (DeviceException noDevice) {
                ABSENT.put(backend, Absence.of(backend, noDevice));
            }
        }
        Driver driver = DRIVERS.get(backend);
        if (driver != null) {
            return driver;
        }
        UnavailableException first = Objects.requireNonNull(ABSENT.get(backend));
        throw new UnavailableException(String.valueOf(first.getMessage()), first);
    }

    private static Driver load(Backend backend) {
        return switch (backend) {
            case OPENCL -> new OpenClDriver();
            case CUDA -> new CudaDriver();
            case CPU -> throw new IllegalArgumentException("the cpu back end has no devices to choose among");
        };
    }
}
