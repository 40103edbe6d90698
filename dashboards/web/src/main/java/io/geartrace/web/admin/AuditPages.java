package io.geartrace.web.admin;

import io.geartrace.storage.audit.AuditTrail;
import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Pages;
import io.geartrace.web.frame.Paging;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;

/** The audit trail as a page. */
@Controller("/admin/audit")
@Pages
@Allow(Role.ADMIN)
final class AuditPages {
    private final AuditTrail audit;

    AuditPages(AuditTrail audit) {
        this.audit = audit;
    }

    @Get
    HttpResponse<String> list(Visit visit, Paging paging) {
        return visit.page(
                "admin/audit.jte", audit.list(visit.query().text("subject"), paging.limit(), paging.offset()));
    }
}
