package io.geartrace.web.account;

import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Caller;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;

/** Lets a script check its token. */
@Controller("/api/v1/account")
final class AccountApi {
    @Allow(Role.VIEWER)
    @Get
    @Operation("Tell who the caller is")
    Caller caller(Visit visit) {
        return visit.caller().orElseThrow();
    }
}
