package io.geartrace.web.board;

import io.geartrace.storage.user.Role;
import io.geartrace.web.frame.Allow;
import io.geartrace.web.frame.Operation;
import io.geartrace.web.frame.Visit;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;

/** The floor board as data. */
@Controller("/api/v1/board")
final class BoardApi {
    private final Floor floor;

    BoardApi(Floor floor) {
        this.floor = floor;
    }

    @Allow(Role.WALL)
    @Get
    @Operation(
            value = "Get the floor board",
            query = {"machine: only this machine; may be repeated", "tiles: how many tiles at most; 9 by default"})
    Board board(Visit visit) {
        return floor.board(Floor.View.of(visit.query()));
    }
}
