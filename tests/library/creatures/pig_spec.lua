local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")
local village = require("tests.library.support.village")

local function pig()
    return village.spawn("pigman")
end

describe("a pig", function()
    for _, case in ipairs({
        { "scared by a giant", "PIG_TALK_PANICBOSS" },
        { "haunted", "PIG_TALK_PANICHAUNT" },
        { "on fire", "PIG_TALK_PANICFIRE" },
        { "shocked by a fence", "PIG_TALK_PANICELECTRICITY" },
        { "given ipecac", "IpecacsyrupPanicTrigger" },
    }) do
        it("bolts when " .. case[1], village.bolts("pigman", case[1], case[2]))
    end

    it("punches a monster, then keeps its distance until it can punch again", function()
        local inst, monster = pig(), dummies.creature(3, 0, "monster")
        village.until_hurt(monster)
        assert.are.equal(dummies.HEALTH - TUNING.PIG_DAMAGE, monster.components.health.currenthealth)
        village.until_doing(inst, "Dodge")
        village.until_beyond(inst, monster, 4)
    end)

    it("may start life with a token", function()
        TUNING.PIG_TOKEN_CHANCE = 1
        assert.is_true((pig().components.inventory:Has("pig_token", 1)))
    end)

    it("calls other pigs to its defence", function()
        local inst, neighbour, bully = pig(), village.spawn("pigman", 20, 0), dummies.creature(3, 0)
        inst.components.combat:GetAttacked(bully, 1)
        assert.are.equal(bully, neighbour.components.combat.target)
    end)

    it("runs from a pig that is after it", function()
        local inst, rival = pig(), dummies.creature(2, 0, "pig")
        rival.components.combat:SetTarget(inst)
        village.until_doing(inst, "RunAway")
        village.until_beyond(inst, rival, 7)
    end)

    it("panics at the sight of its house on fire", function()
        local inst, house = village.tenant("pighouse", 12, 0)
        house.components.burnable:Ignite()
        village.until_moved(inst, "PIG_TALK_PANICHOUSEFIRE")
    end)

    it("waits for a player who is bringing a gift", function()
        local inst = pig()
        village.until_facing(inst, village.suitor(inst, 0, 12), "PIG_TALK_ATTEMPT_TRADE")
    end)

    describe("given things", function()
        local inst, giver
        local function offer(prefab)
            inst.sg:GoToState("idle")
            return inst.components.trader:AcceptGift(giver, SpawnPrefab(prefab))
        end

        before_each(function()
            inst, giver = pig(), dummies.creature(3, 0)
            giver:AddComponent("leader")
        end)

        it("follows for a day for each meat, and refuses more once it is devoted", function()
            assert.is_true(offer("meat"))
            assert.are.equal(giver, inst.components.follower:GetLeader())
            assert.is_near(0.4, inst.components.follower:GetLoyaltyPercent(), 0.01)
            assert.are.same({ true, true, false }, { offer("meat"), offer("meat"), offer("meat") })
            assert.in_state(inst, "refuse")
        end)

        it("makes manure of a carrot, and owes nothing for it", function()
            assert.is_true(offer("carrot"))
            assert.is_nil(inst.components.follower:GetLeader())
            sim.advance_until(function()
                return sim.find("poop")[1]
            end, 5)
        end)

        it("wears a hat, and has no use for a log", function()
            assert.are.same({ true, false }, { offer("strawhat"), offer("log") })
            assert.are.equal("strawhat", inst.components.inventory:GetEquippedItem(EQUIPSLOTS.HEAD).prefab)
        end)
    end)

    describe("with a leader", function()
        it("follows", function()
            local inst = pig()
            local leader = village.lead(inst, 14, 0)
            village.until_doing(inst, "Follow")
            village.until_near(inst, leader, 6)
        end)

        it("watches one who is close", function()
            local inst = pig()
            village.until_facing(inst, village.lead(inst, 0, 5), "has leader")
        end)

        it("joins in chopping", function()
            local inst, tree = pig(), sim.spawn("evergreen_short", 3, 0)
            local blows = sim.record(tree, "worked")
            village.lead(inst, 0, 4).sg:GoToState("chop")
            sim.advance_until(function()
                return blows[2]
            end, 10)
            assert.are.equal(inst, blows[2].data.worker)
        end)

        it("pulls one free who is stuck", function()
            local inst, player = pig(), sim.add_player("wilson", 5, 0)
            player.components.leader:AddFollower(inst)
            player.components.pinnable:Stick()
            village.until_state(player, "pinned")
            sim.advance_until(function()
                return not player.components.pinnable:IsStuck()
            end, 5)
        end)

        it("gives up its token once it is devoted", function()
            local inst = pig()
            local token = sim.give(inst, "pig_token")
            village.lead(inst, 4, 0)
            inst.components.follower:AddLoyaltyTime(TUNING.PIG_LOYALTY_MAXTIME / 2)
            sim.advance(2)
            assert.is_true(token.components.inventoryitem:IsHeld())
            inst.components.follower:AddLoyaltyTime(TUNING.PIG_LOYALTY_MAXTIME)
            sim.advance_until(function()
                return not token.components.inventoryitem:IsHeld()
            end, 6)
        end)
    end)

    describe("by day", function()
        it("eats meat that has been left, but not meat just dropped", function()
            pig()
            local fresh = sim.spawn("meat", 1, 0)
            village.until_gone(village.leftovers("meat", 3, 0))
            assert.is_true(fresh:IsValid())
        end)

        it("wants only meat for a while after a meal", function()
            pig().components.eater.lasteattime = GetTime() - 3 * TUNING.PIG_MIN_POOP_PERIOD
            local carrot = village.leftovers("carrot", 1, 0)
            village.until_gone(village.leftovers("meat", 3, 0))
            assert.is_true(carrot:IsValid())
        end)

        it("takes food from a shelf", function()
            local inst, meat = pig(), sim.spawn("meat", 40, 0)
            local shelf = dummies.add(dummies.marker(3, 0), "shelf")
            shelf:PutItemOnShelf(meat)
            shelf.cantakeitem = true
            village.until_gone(meat)
            assert.are.equal(inst, meat.components.inventoryitem.owner)
            assert.is_nil(shelf.itemonshelf)
        end)

        it("chops a tree that is pointed out to it", function()
            local inst, tree = pig(), sim.spawn("evergreen_short", 3, 0)
            inst:PushEvent("suggest_tree_target", { tree = tree })
            village.until_doing(inst, "PIG_TALK_HELP_CHOP_WOOD")
            assert.are.equal(tree, inst:GetBufferedAction().target)
        end)

        it("heads back when it is far from its house", function()
            local inst, house = village.tenant("pighouse", 35, 0)
            village.until_doing(inst, "Leash")
            village.until_near(inst, house, 32)
        end)

        it("backs off from a player who is too close", function()
            local inst, player = pig(), sim.add_player("wilson", 1.5, 0)
            village.until_doing(inst, "PIG_TALK_RUNAWAY_WILSON")
            village.until_beyond(inst, player, 4.5)
        end)

        it("stares at a player who is near", function()
            local inst = pig()
            local player = sim.add_player("wilson", 0, 3.6)
            village.until_facing(inst, player, "PIG_TALK_LOOKATWILSON")
            sim.teleport(player, 0, 4.5)
            village.until_doing(inst, "Wander")
        end)

        it("wanders", function()
            village.until_moved(pig(), "IsDay", "Wander")
        end)
    end)

    describe("after sundown", function()
        local function pig_in_the_dark()
            sim.set_phase("night")
            LongUpdate(10)
            local inst = pig()
            inst.components.sleeper:SetSleepTest(function() end)
            return inst
        end

        before_each(function()
            sim.set_phase("dusk")
        end)

        it("runs from a spider", function()
            local inst, spider = pig(), dummies.marker(2, 0, "spider")
            village.until_doing(inst, "PIG_TALK_RUN_FROM_SPIDER")
            village.until_beyond(inst, spider, 7)
        end)

        it("still eats", function()
            pig()
            village.until_gone(village.leftovers("meat", 3, 0))
        end)

        it("shuns a player", function()
            local inst, player = pig(), sim.add_player("wilson", 1.5, 0)
            village.until_doing(inst, "IsNight", "RunAway")
            village.until_beyond(inst, player, 4.5)
        end)

        it("goes home, lights its lamp, and comes out in the morning", function()
            local inst, house = village.tenant("pighouse", 5, 0)
            village.until_gone(inst)
            assert.is_true(house.components.spawner:IsOccupied())
            sim.advance_until(function()
                return house.Light:IsEnabled()
            end, 3)
            sim.set_phase("day")
            sim.advance_until(function()
                return not inst:IsInLimbo()
            end, 5)
        end)

        it("potters about by a fire", function()
            sim.spawn("campfire", 2, 0)
            village.until_doing(pig_in_the_dark(), "IsInLight", "Wander")
        end)

        it("makes for a distant fire", function()
            local fire, inst = sim.spawn("campfire", 16, 0), pig_in_the_dark()
            village.until_doing(inst, "FindLight")
            village.until_near(inst, fire, 10)
        end)

        it("panics with no light in sight", function()
            village.until_moved(pig_in_the_dark(), "PIG_TALK_PANIC")
        end)
    end)
end)

describe("a pig house", function()
    it("turns its pig out when it is hammered down", function()
        local inst, house = village.tenant("pighouse", 5, 0)
        house.components.spawner:GoHome(inst)
        house.components.workable:Destroy(dummies.creature(9, 0))
        assert.is_false(house:IsValid())
        assert.is_true(inst:IsValid() and not inst:IsInLimbo())
        expect.count(2, "pigskin")
    end)

    it("starts on another pig when it loses one", function()
        local inst, house = village.tenant("pighouse", 5, 0)
        inst.components.health:Kill()
        sim.tick(2)
        local left = house.components.worldsettingstimer:GetTimeLeft("Spawner_SpawnDelay")
        expect.between(TUNING.PIGHOUSE_SPAWN_TIME - 1, TUNING.PIGHOUSE_SPAWN_TIME, left)
    end)
end)
