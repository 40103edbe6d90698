package io.geartrace.app.embedded;

import io.geartrace.model.message.Topics;
import io.geartrace.pipeline.bus.KafkaSettings;
import io.geartrace.storage.StorageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialAlteration;
import org.apache.kafka.clients.admin.UserScramCredentialDeletion;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** Makes the broker's accounts those of the configuration, with the right to send transfers and heartbeats alone. */
final class AgentAccounts {
    private static final ScramMechanism MECHANISM = ScramMechanism.SCRAM_SHA_512;
    private static final int ITERATIONS = 8192;

    private AgentAccounts() {}

    static void apply(KafkaSettings kafka, Map<String, String> passwords) {
        try (Admin admin = kafka.admin()) {
            List<UserScramCredentialAlteration> changes = new ArrayList<>();
            admin.describeUserScramCredentials().users().get().stream()
                    .filter(user -> !passwords.containsKey(user))
                    .forEach(user -> changes.add(new UserScramCredentialDeletion(user, MECHANISM)));
            passwords.forEach((user, password) -> changes.add(
                    new UserScramCredentialUpsertion(user, new ScramCredentialInfo(MECHANISM, ITERATIONS), password)));
            admin.alterUserScramCredentials(changes).all().get();
            admin.createAcls(Stream.of(Topics.INSPECTIONS, Topics.STATIONS)
                            .map(topic -> new AclBinding(
                                    new ResourcePattern(ResourceType.TOPIC, topic, PatternType.LITERAL),
                                    new AccessControlEntry("User:*", "*", AclOperation.WRITE, AclPermissionType.ALLOW)))
                            .toList())
                    .all()
                    .get();
        } catch (ExecutionException e) {
            throw new StorageException("cannot set up the agents' accounts", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StorageException("stopped while setting up the agents' accounts", e);
        }
    }
}
