local caves = require("tests.library.support.caves")
local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local sim = require("sim")
local village = require("tests.library.support.village")

local function until_light(flower, state)
    sim.advance_until(function()
        return flower.light_state == state
    end, 3)
end

local function lit_flower()
    local flower = sim.spawn("lightflier_flower", 0, 0)
    until_light(flower, "ON")
    return flower
end

local function expire(flower, timer)
    flower.components.timer:SetTimeLeft(timer, 0)
    sim.tick(3)
end

describe("a lightflier flower", function()
    it("waits, charged, for light", function()
        sim.set_phase("night")
        sim.advance(9)
        local flower = sim.spawn("lightflier_flower", 0, 0)
        sim.advance(2)
        assert.are.equal("State: CHARGED", flower:debugstringfn())
        assert.is_false(flower.Light:IsEnabled())
        sim.spawn("campfire", 2, 0)
        until_light(flower, "ON")
    end)

    it("swells past its full glow, then settles", function()
        local flower, widest = lit_flower(), 0
        expect.between(0, 0.5, flower.Light:GetRadius())
        expect.between(143, 198, flower.components.timer:GetTimeLeft("turnoff"))
        sim.advance_until(function()
            widest = math.max(widest, flower.Light:GetRadius())
            return flower._lighttask == nil
        end, 9)
        assert.near(4, widest, 0.06)
        assert.near(3, flower.Light:GetRadius(), 0.001)
        assert.near(0.8, flower.Light:GetIntensity(), 0.001)
    end)

    for cause, release in orderedPairs({
        ["its glow ends"] = function(flower)
            expire(flower, "turnoff")
        end,
        ["it is set alight"] = function(flower)
            flower.components.burnable:Ignite()
        end,
        ["it is picked"] = function(flower)
            flower.components.pickable:Pick(dummies.marker(0, 0))
        end,
    }) do
        it("goes dark and lets its bulb fly when " .. cause, function()
            local flower = lit_flower()
            release(flower)
            assert.are.equal("RECHARGING", flower.light_state)
            assert.is_false(flower.Light:IsEnabled() or flower.components.pickable:CanBePicked())
            expect.count(1, "lightflier")
            assert.are.equal(flower, sim.find("lightflier")[1].components.homeseeker.home)
        end)
    end

    it("lights again once recharged", function()
        local flower = lit_flower()
        flower.components.timer:StopTimer("turnoff")
        flower:SetLightState("RECHARGING")
        flower.components.timer:StartTimer("recharge", 0.1)
        until_light(flower, "ON")
        assert.is_true(flower.components.timer:TimerExists("turnoff"))
    end)

    it("calls its lightflier back after a minute or two", function()
        local flier, flower = caves.fledgling(4)
        local call = flower._call_for_lightflier_task
        expect.between(59, 120, GetTaskRemaining(call))
        call.fn(flower)
        assert.are.equal(flier, flower._lightflier_returning_home)
    end)

    it("regrows only once its lightflier is lost", function()
        local flier, flower = caves.fledgling(4)
        flower:LongUpdate(TUNING.LIGHTFLIER_FLOWER_REGROW_TIME + 1)
        sim.tick(2)
        assert.is_false(flower.components.pickable:CanBePicked())
        flier.components.health:Kill()
        flower:LongUpdate(TUNING.LIGHTFLIER_FLOWER_REGROW_TIME + 1)
        sim.tick(2)
        assert.is_true(flower.components.pickable:CanBePicked())
    end)

    it("is bare where the world's settings say so", function()
        TUNING.LIGHTFLIER_FLOWER_PICKABLE = false
        assert.is_false(sim.spawn("lightflier_flower", 0, 0).components.pickable:CanBePicked())
    end)

    it("keeps its light and its lightflier through a save", function()
        local flier, bare = caves.fledgling(4)
        local lit = lit_flower()
        local name = lit.plantname
        local renewed = sim.reload()
        flier, bare, lit = renewed(flier), renewed(bare), renewed(lit)
        assert.are.same({ "ON", name, true }, { lit.light_state, lit.plantname, lit.Light:IsEnabled() })
        assert.is_true(lit.components.timer:TimerExists("turnoff"))
        assert.are.same({ "CHARGED", false }, { bare.light_state, bare.Light:IsEnabled() })
        assert.are.equal(bare, flier.components.homeseeker.home)
        assert.is_not_nil(bare._call_for_lightflier_task)
    end)
end)

describe("lightfliers", function()
    local function in_formation(inst)
        return inst.prefab == "lightflier" and inst.components.formationfollower.in_formation
    end

    it("fly three to a formation, which a blow scatters", function()
        local player = caves.swarm(4)
        caves.until_count(in_formation, 3, 4)
        sim.advance(1)
        local members = caves.until_count(in_formation, 3, 0.1)
        assert.are.equal(player, members[1].components.follower.leader)
        members[1].components.combat:GetAttacked(player, 1)
        assert.are.equal(0, #sim.find(in_formation))
        expect.count(0, "formationleader")
    end)

    it("leave a player who no longer carries one", function()
        local player = caves.swarm(1)
        caves.until_count(in_formation, 1, 4)
        player.components.inventory:ConsumeByName("lightflier", 1)
        caves.until_count(in_formation, 0, 2)
    end)

    it("can be netted, and their flower forgets them", function()
        local flier, flower = caves.fledgling(4)
        local player = caves.player(5, 0)
        flier.components.workable:WorkedBy(player, 1)
        assert.are.equal(player, flier.components.inventoryitem.owner)
        assert.are.equal(0, flower.components.childspawner.numchildrenoutside)
    end)

    it("adopt a flower nearby", function()
        local flower, flier = sim.spawn("lightflier_flower", 2, 0), village.spawn("lightflier")
        sim.advance_until(function()
            return flier.components.homeseeker.home == flower
        end, 3)
    end)
end)
