<?xml version="1.0" encoding="UTF-8"?>
<!-- Sixteen blocks of houses and towers. Run it with: cga generate downtown.xml -o downtown.wrl -->
<CityGen numCellsX="15" numCellsY="11" streetEveryX="3" streetEveryY="2"
         cellSizeX="18" cellSizeY="18" randomSeed="0x2A">

  <TextureGroup name="Brick">
    <Texture imageURL="brick.jpg" scalex="0.25" scaley="0.25"/>
  </TextureGroup>

  <!-- A storey: a parapet, and behind it a band of windows. -->
  <Procedure name="Storey">
    <DrawBox height="1.5" closed="yes"/>
    <Push/>
    <ScaleTo where="center" scalex="96" scaley="96"/>
    <DrawBox height="1.9"><Texture imageURL="slate.jpg" scalex="0.08" scaley="0.05"/></DrawBox>
    <Pop popHeight="false" popRandomSeed="false"/>
  </Procedure>

  <Procedure name="Tier">
    <Call name="Storey" repeat="[3,7]"/>
    <DrawBox height="1" closed="yes"/>
    <ScaleTo where="center" scalex="[70,90]" scaley="[70,90]"/>
  </Procedure>

  <Procedure name="Pavement">
    <DrawBox height="0.2" closed="top" noColor="true"/>
  </Procedure>

  <Building probability="3" vrmlTag="House_%x_%y">
    <Call name="Pavement"/>
    <ScaleTo where="center" scalex="[70,90]" scaley="[70,90]"/>
    <DrawBox height="[7,15]" useTextureGroup="Brick" noColor="true"/>
    <ScaleTo where="center" scalex="106" scaley="106"/>
    <DrawBox height="0.5" closed="yes"/>
    <DrawPyramid height="[3,5]" noColor="true">
      <Texture imageURL="slate.jpg" scalex="0.2" scaley="0.2"/>
    </DrawPyramid>
  </Building>

  <Building probability="2" vrmlTag="Tower_%x_%y">
    <Call name="Pavement"/>
    <Choose>
      <ChooseOption probability="3"><ScaleTo where="center" scalex="88" scaley="88"/></ChooseOption>
      <ChooseOption><Rotate theta="[35,55]" distance="9"/></ChooseOption>
    </Choose>
    <Call name="Tier" repeat="[1,3]"/>
    <Maybe probability="0.4">
      <ScaleTo where="center" scaleType="exact" scalex="2" scaley="2"/>
      <DrawPyramid height="[8,14]"/>
    </Maybe>
  </Building>

  <Street type="any"><DrawFloor/></Street>
</CityGen>
