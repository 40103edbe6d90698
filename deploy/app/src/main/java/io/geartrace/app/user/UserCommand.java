package io.geartrace.app.user;

import io.geartrace.app.installation.InstallationOptions;
import io.geartrace.model.InputException;
import io.geartrace.storage.Database;
import io.geartrace.storage.user.Role;
import io.geartrace.storage.user.Users;
import io.geartrace.web.account.Passwords;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Manages users in the database itself, so it works when nobody can log in, with or without a running server. */
@Command(
        name = "user",
        description = "Add and change the web app's users.",
        footer = "%nA password is asked for on the terminal, or else read as one line from standard input.")
public final class UserCommand {
    private static final String ROLES = "viewer, operator, engineer or admin.";

    @Spec
    private CommandSpec spec;

    @Command(name = "list", description = "List the users.")
    void list(@Mixin InstallationOptions installation) {
        try (Database database = open(installation)) {
            List<Users.User> users = new Users(database).list();
            users.forEach(this::print);
            if (users.isEmpty()) {
                spec.commandLine()
                        .getErr()
                        .println("No users in " + installation.dataDirectory()
                                + "; add one with 'geartrace user add NAME --role admin'.");
            }
        }
    }

    @Command(name = "add", description = "Add a user.")
    void add(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--role", required = true, paramLabel = "ROLE", description = ROLES) String role,
            @Mixin InstallationOptions installation) {
        Role parsed = Role.ofPerson(role);
        String hash = Passwords.hash(askPassword());
        if (!installation.installation().exists()) {
            spec.commandLine().getErr().println("Making a new GearTrace in " + installation.dataDirectory() + ".");
        }
        try (Database database = installation.openDatabase()) {
            print(new Users(database).add(name, parsed, hash, actor()));
        }
    }

    @Command(name = "password", description = "Set a new password, which ends the user's sessions and any lock-out.")
    void password(@Parameters(paramLabel = "NAME") String name, @Mixin InstallationOptions installation) {
        String hash = Passwords.hash(askPassword());
        change(installation, users -> {
            users.setPassword(name, hash, actor());
            return users.find(name).orElseThrow();
        });
    }

    @Command(name = "role", description = "Give a user another role.")
    void role(
            @Parameters(paramLabel = "NAME") String name,
            @Parameters(paramLabel = "ROLE", description = ROLES) String role,
            @Mixin InstallationOptions installation) {
        change(installation, users -> users.change(name, Role.ofPerson(role), null, actor()));
    }

    @Command(name = "disable", description = "Stop a user from logging in, and end their sessions.")
    void disable(@Parameters(paramLabel = "NAME") String name, @Mixin InstallationOptions installation) {
        change(installation, users -> users.change(name, null, false, actor()));
    }

    @Command(name = "enable", description = "Let a disabled user log in again.")
    void enable(@Parameters(paramLabel = "NAME") String name, @Mixin InstallationOptions installation) {
        change(installation, users -> users.change(name, null, true, actor()));
    }

    private void change(InstallationOptions installation, Function<Users, Users.User> change) {
        try (Database database = open(installation)) {
            print(change.apply(new Users(database)));
        }
    }

    private static Database open(InstallationOptions installation) {
        if (!installation.installation().exists()) {
            throw new InputException(
                    "there is no GearTrace in " + installation.dataDirectory() + "; name its folder with --data");
        }
        return installation.openDatabase();
    }

    private void print(Users.User user) {
        spec.commandLine()
                .getOut()
                .println(String.format(
                        Locale.ROOT,
                        "%-24s %-9s %s",
                        user.name(),
                        user.role().code(),
                        user.enabled() ? "enabled" : "disabled"));
    }

    private static String actor() {
        return "command line: " + System.getProperty("user.name");
    }

    /** Never an option: other users of the machine can read a command line. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on Java 17.
    private static String askPassword() {
        Console terminal = System.console();
        if (terminal != null) {
            char[] first = terminal.readPassword("Password: ");
            if (first == null || !Arrays.equals(first, terminal.readPassword("The same again: "))) {
                throw new InputException("the two passwords differ");
            }
            return new String(first);
        }
        try {
            String line = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).readLine();
            if (line == null) {
                throw new InputException("standard input holds no password");
            }
            return line;
        } catch (IOException e) {
            throw new InputException("cannot read the password: " + e.getMessage(), e);
        }
    }
}
