local scene = require("tests.library.actors.scene")
local sim = require("sim")

describe("a follower", function()
    local chief, friend

    before_each(function()
        chief, friend = scene.creature(0, 0, "leader"), scene.creature(3, 0, "follower")
        chief.components.leader:AddFollower(friend)
    end)

    it("leaves when its loyalty runs out", function()
        local follower, events = friend.components.follower, sim.record(friend, "loseloyalty", "stopfollowing")
        follower.maxfollowtime = 4
        follower:AddLoyaltyTime(100)
        sim.advance(3)
        assert.is_near(0.25, follower:GetLoyaltyPercent(), 0.01)
        sim.advance(1.2)
        assert.is_nil(follower:GetLeader())
        assert.are.equal("loseloyalty stopfollowing", scene.names(events))
    end)

    it("defends its leader", function()
        local enemy = scene.creature(6, 0)
        chief.components.combat:GetAttacked(enemy, 1)
        assert.are.equal(enemy, friend.components.combat.target)
    end)

    it("leaves a leader who hits it", function()
        friend.components.combat:GetAttacked(chief, 1)
        assert.are.equal(0, chief.components.leader:CountFollowers())
    end)

    it("is struck off when it is removed", function()
        friend:Remove()
        assert.are.equal(0, chief.components.leader.numfollowers)
    end)

    it("forgets a leader who is removed", function()
        chief:Remove()
        assert.is_nil(friend.components.follower.leader)
    end)
end)

describe("a trader", function()
    it("takes one of what it wants, and refuses the rest", function()
        local player, dealer = sim.add_player(), scene.creature(3, 0, "trader")
        local refused
        dealer.components.trader:SetAcceptTest(function(_, item)
            return item.prefab == "meat"
        end)
        function dealer.components.trader.onrefuse(_, _, item)
            refused = item.prefab
        end
        scene.perform(player, "GIVE", dealer, sim.give(player, "meat", 2))
        scene.perform(player, "GIVE", dealer, sim.give(player, "carrot"))
        assert.are.same({ 1, 1, "carrot" }, { scene.held(player, "meat"), scene.held(player, "carrot"), refused })
    end)

    it("cannot trade in its sleep", function()
        local dealer = scene.creature(0, 0, "trader", "sleeper")
        dealer.components.sleeper:GoToSleep()
        assert.are.same({ false, "SLEEPING" }, { dealer.components.trader:AbleToAccept(sim.spawn("meat", 0, 0)) })
    end)
end)

describe("a talker", function()
    it("says each line in turn", function()
        local inst, heard = scene.creature(0, 0, "talker"), {}
        local done = sim.record(inst, "donetalking")
        function inst.components.talker.ontalkfn(_, line)
            table.insert(heard, line.message)
        end
        inst.components.talker:Say({ Line("one", false, 1), Line("two", false, 1) })
        sim.advance(2.5)
        assert.are.same({ "one", "two" }, heard)
        assert.are.equal(1, #done)
    end)
end)

describe("names and descriptions", function()
    it("follow the entity's state", function()
        local inst = scene.creature(0, 0, "named", "inspectable", "sleeper")
        STRINGS.CHARACTERS.GENERIC.DESCRIBE.DUMMY = { GENERIC = "Up.", SLEEPING = "Down." }
        inst.components.named:SetName("Bob")
        assert.are.equal("Bob", inst:GetDisplayName())
        local player = sim.add_player()
        assert.are.equal("Up.", (inst.components.inspectable:GetDescription(player)))
        inst.components.sleeper:GoToSleep()
        assert.are.equal("Down.", (inst.components.inspectable:GetDescription(player)))
    end)
end)
