<?xml version="1.0" encoding="UTF-8"?>
<CityGen numCellsX="3" numCellsY="2" streetEveryX="2" streetEveryY="2" cellSizeX="18" cellSizeY="18" randomSeed="0x2A">
  <TextureGroup name="Façade"><Texture imageURL="builtin:default" scalex="0.25" scaley="0.25"/></TextureGroup>
  <Procedure name="Storey">
    <DrawBox height="1.5" closed="yes" useTextureGroup="Façade"/>
    <Push/>
    <ScaleTo where="center" scalex="96" scaley="[70,90]"/>
    <Pop popHeight="false"/>
  </Procedure>
  <Building probability="3" vrmlTag="Höfe_%x_%y">
    <Choose>
      <ChooseOption probability="3"><Call name="Storey" repeat="[2,3]"/></ChooseOption>
      <ChooseOption><Rotate theta="[35,55]" distance="9"/></ChooseOption>
    </Choose>
    <DrawPyramid height="[3,5]"/>
  </Building>
</CityGen>
