local dummies = require("tests.library.support.dummies")
local expect = require("tests.library.support.expect")
local herds = require("tests.library.support.herds")
local sim = require("sim")
local village = require("tests.library.support.village")

local function tamed()
    local inst = village.spawn("beefalo")
    inst.components.hunger:SetPercent(0.5)
    inst.components.domesticatable:DeltaTendency(TENDENCY.RIDER, 1)
    inst.components.domesticatable:DeltaDomestication(1)
    inst.components.domesticatable:BecomeDomesticated()
    sim.advance_until(function()
        return inst.components.locomotor.runspeed == TUNING.BEEFALO_RUN_SPEED.RIDER
    end, 15)
    return inst
end

local function saddled()
    local inst = tamed()
    inst.components.rideable:SetSaddle(nil, SpawnPrefab("saddle_basic"))
    return inst
end

local function herd_of(...)
    local herd = sim.spawn("beefaloherd", 0, 0)
    herd.components.herd:GatherNearbyMembers()
    for _, member in ipairs({ ... }) do
        assert.are.equal(herd, member.components.herdmember:GetHerd())
    end
    return herd
end

describe("a beefalo's keeper", function()
    it("wins obedience by feeding it, and loses it by overfeeding", function()
        local inst, keeper = village.spawn("beefalo"), dummies.creature(20, 0)
        local taming = inst.components.domesticatable
        assert.is_true(inst.components.trader:AcceptGift(keeper, SpawnPrefab("carrot")))
        assert.are.equal(0.1, taming:GetObedience())
        taming:DeltaObedience(0.5)
        inst.components.hunger:SetPercent(1)
        inst.components.eater:Eat(SpawnPrefab("carrot"))
        assert.is_near(0.3, taming:GetObedience(), 1e-9)
        assert.are.equal(0.02, taming.tendencies.PUDGY)
    end)

    it("cannot feed it meat", function()
        local inst = village.spawn("beefalo")
        assert.is_falsy(inst.components.trader:AcceptGift(dummies.creature(20, 0), sim.spawn("meat", 20, 0)))
    end)

    it("sees a fed beefalo grow tamer and less obedient by the game's steps", function()
        local inst = village.spawn("beefalo")
        local taming = inst.components.domesticatable
        inst.components.hunger:SetPercent(0.4)
        taming:DeltaObedience(0.5)
        local gains = sim.record(inst, "domesticationdelta")
        herds.until_true(function()
            return gains[1] ~= nil
        end)
        assert.is_near(1 / 960, taming:GetDomestication(), 1e-9)
        assert.is_near(0.5 - 1 / 96, taming:GetObedience(), 1e-9)
    end)

    it("tames it into its strongest tendency, and loses it to neglect", function()
        local inst = tamed()
        local taming, ferals = inst.components.domesticatable, sim.record(inst, "goneferal")
        assert.are.same(
            { "RIDER", 0.95, 25 },
            { inst.tendency, taming.minobedience, inst.components.combat.defaultdamage }
        )
        assert.is_not.has_tag(inst, "herdmember")
        inst.components.hunger:SetPercent(0)
        taming:DeltaDomestication(-1)
        assert.is_true(ferals[1].data.domesticated)
        assert.is_false(taming:IsDomesticated())
    end)

    it("rides it at its own speed and the saddle's, until it bucks", function()
        local inst, player = saddled(), herds.player(2, 0)
        local rider = player.components.rider
        rider:Mount(inst, true)
        assert.are.equal(player, inst.components.rideable:GetRider())
        assert.is_near(8 * 1.4, player.components.locomotor:GetRunSpeed(), 1e-6)
        inst.components.rideable:Buck()
        herds.until_true(function()
            return not rider:IsRiding()
        end)
        assert.is_false(inst:IsInLimbo())
        assert.is_near(6, player.components.locomotor:GetRunSpeed(), 1e-6)
    end)

    it("saddles and mounts it by actions", function()
        local inst, player = tamed(), herds.player(2, 0)
        inst:SetBrain(nil)
        inst.components.locomotor:Stop()
        sim.act(player, "SADDLE", inst, sim.give(player, "saddle_basic"))
        herds.until_true(function()
            return inst.components.rideable:IsSaddled() and player.sg:HasStateTag("idle")
        end)
        sim.act(player, "MOUNT", inst)
        herds.until_true(function()
            return player.components.rider:GetMount() == inst
        end)
    end)

    it("is refused a ride by a disobedient one", function()
        local inst, player = village.spawn("beefalo"), herds.player(2, 0)
        inst.components.domesticatable:DeltaObedience(0.45)
        inst.components.rideable:SetSaddle(nil, SpawnPrefab("saddle_basic"))
        local refusals = sim.record(player, "refusedmount")
        player.components.rider:Mount(inst, true)
        assert.are.same({ 1, false }, { #refusals, player.components.rider:IsRiding() or false })
    end)

    it("gets meat and wool from a dead one", function()
        village.spawn("beefalo").components.health:Kill()
        sim.advance(1.5)
        expect.count(4, "meat")
        expect.count(3, "beefalowool")
    end)
end)

describe("a beefalo herd", function()
    it("moves with its members", function()
        local first, second = village.spawn("beefalo", 8, 0), village.spawn("beefalo", 12, 0)
        local herd = herd_of(first, second)
        herd.components.herd:OnUpdate()
        expect.between(0, 0.5, sim.distance(herd, Vector3(10, 0, 0)))
    end)

    it("is in heat in spring, when its members attack on sight", function()
        local inst = village.spawn("beefalo")
        local herd, bystander = herd_of(inst), dummies.creature(3, 0)
        sim.advance(1.5)
        assert.is_nil(inst.components.combat.target)
        sim.set_season("spring")
        assert.is_true(herd.components.mood:IsInMood())
        village.until_hurt(bystander)
    end)

    it("raises a calf into a beefalo", function()
        local calf = village.spawn("babybeefalo")
        local growable = calf.components.growable
        for stage = 2, 4 do
            growable:DoGrowth()
            herds.until_true(function()
                return growable.stage == stage or not calf:IsValid()
            end, 30)
        end
        village.until_gone(calf)
        expect.count(1, "beefalo")
    end)
end)

describe("a herd under the world setting for no heat", function()
    it("stays calm in spring", function()
        TUNING.BEEFALO_MATING_ENABLED = false
        local herd = herd_of(village.spawn("beefalo"))
        sim.set_season("spring")
        assert.is_false(herd.components.mood:IsInMood())
    end)
end)

describe("a save", function()
    it("keeps taming, saddles, bells, herds, antlers, rookeries, eggs, pets and salt", function()
        local mount, wild = saddled(), village.spawn("beefalo", 9, 0)
        local herd, bell = herd_of(wild), sim.spawn("beef_bell", 50, 0)
        bell.components.useabletargeteditem:StartUsingItem(village.spawn("beefalo", 52, 0))
        local deer, penguin = village.spawn("deer", -30, 0), village.spawn("penguin", 0, 30)
        local bird, player = village.spawn("smallbird", 0, -30), herds.player(0, 10)
        player.components.inventory:Equip(sim.give(player, "salty_doghat"))
        herds.until_true(function()
            return player.components.leader:CountFollowers("companion") == 1
        end)
        local egg, tooth = sim.spawn("tallbirdegg_cracked", -30, 30), sim.spawn("lavae_tooth", -30, -30)
        deer:SetAntlered(2)
        penguin.components.knownlocations:RememberLocation("rookery", penguin:GetPosition())
        bird.components.hunger:SetPercent(0.5)
        sim.find("salty_dog")[1].components.counter:Increment("salty")
        egg.components.hatchable.progress = 500
        tooth.components.petleash:SpawnPetAt(-31, 0, -30)

        local now = sim.reload()
        sim.tick(2)
        assert.is_true(now(mount).components.domesticatable:IsDomesticated())
        assert.is_true(now(mount).components.rideable:IsSaddled())
        assert.are.equal(8, now(mount).components.locomotor.runspeed)
        assert.are.equal(now(herd), now(wild).components.herdmember:GetHerd())
        assert.is_true(now(bell):HasBeefalo())
        expect.count(3, "beefalo")
        assert.are.equal(2, now(deer).hasantler)
        expect.between(29, 31, now(penguin).components.knownlocations:GetLocation("rookery").z)
        assert.is_near(0.5, now(bird).components.hunger:GetPercent(), 0.02)
        expect.between(500, 506, now(egg).components.hatchable.progress)
        assert.are.equal(now(tooth), sim.find("lavae_pet")[1].components.follower.leader)
        sim.advance(2)
        expect.count(1, "salty_dog")
        assert.are.equal(1, sim.find("salty_dog")[1].components.counter:GetCount("salty"))
    end)
end)
