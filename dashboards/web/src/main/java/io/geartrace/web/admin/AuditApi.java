package io.geartrace.web.admin;

import io.geartrace.storage.Page;
import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;

/** The audit trail. */
@Controller("/api/v1/audit")
@Allow(Role.ADMIN)
final class AuditApi {
    private final AuditTrail audit;

    AuditApi(AuditTrail audit) {
        this.audit = audit;
    }

    @Get
    @Operation(
            value = "List the audit trail, newest first",
            query = "subject: the part, user, alarm or other thing acted on")
    Page<AuditTrail.Entry> list(Visit visit, Paging paging) {
        return audit.list(visit.query().text("subject"), paging.limit(), paging.offset());
    }
}
