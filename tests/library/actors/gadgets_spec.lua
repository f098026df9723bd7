local scene = require("tests.library.actors.scene")
local sim = require("sim")

local function item(...)
    local inst = sim.spawn("spear", 0, 0)
    for _, name in ipairs({ ... }) do
        inst:AddComponent(name)
    end
    return inst, inst.components[...]
end

describe("the components that mods build items from", function()
    it("recharge", function()
        local _, battery = item("rechargeable")
        battery:Discharge(2)
        sim.advance(1)
        assert.is_near(0.5, battery:GetPercent(), 0.03)
        sim.advance(1.1)
        assert.is_true(battery:IsCharged())
    end)

    it("loop on every tick until told to stop", function()
        local ticks, _, looper = 0, item("updatelooper")
        local function count()
            ticks = ticks + 1
            return ticks == 3 and looper:RemoveOnUpdateFn(count)
        end
        looper:AddOnUpdateFn(count)
        sim.tick(10)
        assert.are.equal(3, ticks)
    end)

    it("cast a spell at a point", function()
        local player, staff, caster = sim.add_player(), item("spellcaster")
        local aimed
        caster.canuseonpoint = true
        caster:SetSpellFn(function(_, _, point)
            aimed = point.x
        end)
        player.components.inventory:Equip(staff)
        scene.perform(player, "CASTSPELL", nil, staff, Vector3(8, 0, 0))
        assert.are.equal(8, aimed)
    end)

    it("read a book, at a cost", function()
        local player, tome, book = sim.add_player("wickerbottom"), item("book")
        book:SetReadSanity(-50)
        book:SetOnRead(function()
            return true
        end)
        player.components.inventory:GiveItem(tome)
        assert.is_true(scene.perform(player, "READ", nil, tome))
        assert.is_near(200, player.components.sanity.current, 0.5)
        assert.are.equal(149, tome.components.finiteuses:GetUses())
    end)

    it("switch on, and cool down", function()
        local inst, machine = item("machine")
        scene.perform(sim.add_player("wilson", 2, 0), "TURNON", inst)
        assert.is_true(machine:IsOn())
        assert.has_tag(inst, "cooldown")
    end)

    it("pass armour with planar damage, less planar defence", function()
        local attacker, victim = scene.creature(0, 0, "inventory"), scene.creature(1, 0, "inventory", "planardefense")
        local blade, planar = item("planardamage", "damagetypebonus")
        planar:SetBaseDamage(10)
        blade.components.damagetypebonus:AddBonus("_combat", blade, 2)
        victim.components.planardefense:SetBaseDefense(5)
        scene.wear(victim, "armorwood")
        attacker.components.inventory:Equip(blade)
        attacker.components.combat:DoAttack(victim)
        assert.is_near(100 - 68 * 0.2 - 15, victim.components.health.currenthealth, 0.001)
    end)

    it("explode", function()
        local near, far, _, bomb = scene.creature(2, 0), scene.creature(6, 0), item("explosive")
        bomb:OnBurnt()
        assert.is_true(near.components.health:IsDead())
        assert.is_false(far.components.health:IsHurt())
    end)

    it("fly in an arc to a point", function()
        local ball, missile = item("complexprojectile")
        local landed
        missile:SetHorizontalSpeed(15)
        missile:SetGravity(-35)
        missile:SetOnHit(function()
            landed = ball:GetPosition().x
        end)
        missile:Launch(Vector3(5, 0, 0), scene.creature(-3, 0))
        sim.advance(1.5)
        assert.is_near(5, landed, 0.7)
    end)

    it("strike all around with an aura", function()
        local ghost, victim = scene.creature(0, 0, "aura"), scene.creature(2, 0)
        ghost.components.aura:Enable(true)
        sim.advance(2.5)
        assert.are.equal(80, victim.components.health.currenthealth)
    end)

    it("play to all in earshot", function()
        local player, flute, instrument = sim.add_player(), item("instrument")
        local near, far = scene.creature(5, 0), scene.creature(30, 0)
        instrument:SetOnHeardFn(function(listener)
            listener:AddTag("charmed")
        end)
        player.components.inventory:GiveItem(flute)
        instrument:Play(player)
        assert.are.same({ true, false }, { near:HasTag("charmed"), far:HasTag("charmed") })
    end)

    it("activate once", function()
        local inst, lever = item("activatable")
        lever.OnActivate = spy.new(function() end)
        assert.is_true(scene.perform(sim.add_player("wilson", 2, 0), "ACTIVATE", inst))
        assert.spy(lever.OnActivate).was_called(1)
        assert.is_not.has_tag(inst, "inactive")
    end)

    it("grow a beard by the day, and shave it", function()
        local beard = scene.creature(0, 0, "beard").components.beard
        beard.prize = "silk"
        beard:AddCallback(1, function()
            beard.bits = 2
        end)
        TheWorld:PushEvent("ms_nextcycle")
        sim.tick(3)
        assert.is_true(beard:Shave(beard.inst))
        assert.are.equal(2, #sim.find("silk"))
    end)

    it("tween and add colours", function()
        local inst, tweener = item("colourtweener", "colouradder")
        tweener:StartTween({ 0.5, 0.5, 0.5, 1 }, 1)
        inst.components.colouradder:PushColour("a", 0.25, 0, 0, 0)
        inst.components.colouradder:PushColour("b", 0.25, 0, 0, 0)
        sim.advance(1.2)
        assert.are.same(
            { 0.5, 0.5 },
            { inst.AnimState:GetMultColour(), (inst.components.colouradder:GetCurrentColour()) }
        )
    end)

    it("steal", function()
        local thief, victim = scene.creature(0, 0, "thief"), scene.creature(2, 0, "inventory")
        sim.give(victim, "log", 2)
        thief.components.thief:StealItem(victim)
        assert.are.equal(1, scene.held(victim, "log"))
    end)

    it("keep a limited number of pets", function()
        local leash = scene.creature(0, 0, "petleash").components.petleash
        local pet = leash:SpawnPetAt(2, 0, 0, "rabbit")
        assert.is_nil(leash:SpawnPetAt(2, 0, 0, "rabbit"))
        leash:DespawnPet(pet)
        assert.are.same({ false, 0 }, { pet:IsValid(), leash:GetNumPets() })
    end)

    it("knock a player out", function()
        local player = sim.add_player()
        player.components.grogginess:AddGrogginess(4, 2)
        sim.tick(2)
        assert.in_state(player, "knockout")
        sim.advance_until(function()
            return player.sg:HasStateTag("idle")
        end)
    end)
end)
