local dummies = require("tests.library.support.dummies")
local sim = require("sim")
local village = require("tests.library.support.village")

describe("a pig in a contest", function()
    local pig

    before_each(function()
        pig = village.spawn("pigman")
        pig:AddTag("NPC_contestant")
        pig.npc_stage = dummies.marker(0, 6)
    end)

    it("collects its prize", function()
        local prize = sim.spawn("goldnugget", 3, 0)
        pig.yotb_prize_to_collect = prize
        village.until_gone(prize)
        assert.are.equal(pig, prize.components.inventoryitem.owner)
    end)

    it("goes to mark its post", function()
        pig.yotb_post_to_mark = dummies.marker(5, 0)
        village.until_state(pig, "dropitem")
        assert.are.equal(ACTIONS.MARK, pig:GetBufferedAction().action)
    end)

    it("panics when told to", function()
        dummies.add(pig, "timer"):StartTimer("contest_panic", 10)
        village.until_moved(pig, "PIG_TALK_CONTEST_PANIC")
    end)

    it("admires the stage, or whatever is on show", function()
        village.until_facing(pig, pig.npc_stage, "PIG_TALK_CONTEST_OOOH")
        local other = village.spawn("pigman", 20, 0)
        other:AddTag("NPC_contestant")
        other.npc_stage = pig.npc_stage
        pig.npc_stage.current_contest_target = dummies.marker(20, -9)
        village.until_facing(other, pig.npc_stage.current_contest_target)
    end)
end)

local function spectator(gametype, distance)
    local pig, arena = village.spawn("pigman"), dummies.marker(0, distance or 14)
    local game = dummies.add(arena, "minigame")
    game.gametype = gametype
    game:Activate()
    game:AddSpectator(pig)
    return pig, arena, game
end

local function makes_room(pig)
    local player = dummies.marker(2, 0, "minigame_participator")
    village.until_doing(pig, "Watching Game", "RunAway")
    village.until_beyond(pig, player, 6)
end

local function snacks(pig, ...)
    local meat = sim.give(pig, "meat")
    village.until_doing(pig, "Watching Game", "DoAction", ...)
    sim.advance_until(function()
        return not meat:IsValid()
    end, 5)
end

for _, case in ipairs({ { "pigking_wrestling", "PIG_TALK_GAME_" }, { "races", "PIG_TALK_MISC_GAME_" } }) do
    local gametype, lines = case[1], case[2]

    describe("a pig watching " .. gametype, function()
        it("takes its place", function()
            local pig, arena = spectator(gametype, 24)
            village.until_doing(pig, lines .. "GOTO")
            village.until_near(pig, arena, 19)
        end)

        it("makes room for the players", function()
            makes_room(spectator(gametype))
        end)

        it("eats what it has brought", function()
            snacks((spectator(gametype)))
        end)

        it("cheers until the game is over", function()
            local pig, arena, game = spectator(gametype)
            village.until_facing(pig, arena, lines .. "CHEER")
            game:Deactivate()
            village.until_doing(pig, "IsDay")
        end)
    end)
end

describe("a pig at the wrestling", function()
    local pig, arena

    before_each(function()
        pig, arena = spectator("pigking_wrestling")
    end)

    it("jeers when a wrestler is cheated", function()
        local wrestler = dummies.marker(0, 15)
        function wrestler.WasCheated()
            return true
        end
        arena._minigame_elites = { [wrestler] = true }
        village.until_facing(pig, arena, "PIG_ELITE_SALTY")
    end)

    describe("before the match", function()
        before_each(function()
            local intro = State({ name = "intro", tags = { "intro" } })
            package.loaded["stategraphs/SGarena"] = StateGraph("arena", { intro }, {}, "intro")
            arena:SetStateGraph("SGarena")
        end)

        it("makes room without a word", function()
            makes_room(pig)
            assert.is_true(village.is_doing(pig, "Is Intro"))
        end)

        it("eats", function()
            snacks(pig, "Is Intro")
        end)

        it("waits", function()
            village.until_facing(pig, arena, "Is Intro")
        end)
    end)
end)
