-- Which atlas holds an image. Nothing is drawn, but scripts read these back.

local function registry(fallback)
    local atlases = {}
    local function register(atlas, image)
        if atlas and image then
            atlases[image] = atlases[image] or atlas
        end
    end
    local function find(image, no_fallback)
        return atlases[image] or not no_fallback and fallback or nil
    end
    return register, find
end

RegisterInventoryItemAtlas, GetInventoryItemAtlas = registry("images/inventoryimages.xml")
RegisterScrapbookIconAtlas, GetScrapbookIconAtlas = registry()
RegisterSkilltreeBGAtlas, GetSkilltreeBG = registry()
RegisterSkilltreeIconsAtlas, GetSkilltreeIconAtlas = registry()
